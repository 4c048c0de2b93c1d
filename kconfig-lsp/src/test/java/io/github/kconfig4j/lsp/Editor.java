package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Loader;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.lsp.protocol.Server;
import io.github.kconfig4j.lsp.text.Edit;
import io.github.kconfig4j.testkit.LspClient;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An editor and a server in this process. A project is given as one string, in which {@code //- NAME} starts a file. */
final class Editor implements AutoCloseable {
    /** Marks the cursor in a text. */
    static final String CURSOR = "‸";

    final LspClient client;
    final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private final Path root;
    private final OutputStream toServer;
    private final Map<String, String> texts = new HashMap<>();

    Editor(Path root, String files) {
        this(root, files, Map.of());
    }

    Editor(Path root, String files, Map<String, ?> initialize) {
        this.root = root;
        write(root, files);
        try {
            Pipe in = Pipe.open();
            Pipe out = Pipe.open();
            new Thread(() -> exitStatus.complete(
                            Server.serve(Channels.newInputStream(in.source()), Channels.newOutputStream(out.sink()))))
                    .start();
            toServer = Channels.newOutputStream(in.sink());
            client = new LspClient(root, Channels.newInputStream(out.source()), toServer, initialize);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void write(Path root, String files) {
        Pattern.compile("(?ms)^//- (.*?)\n(.*?)(?=^//- |\\z)")
                .matcher(files)
                .results()
                .forEach(file -> Tools.write(root.resolve(file.group(1)), file.group(2)));
    }

    /** Loads a tree as a build does, and leaves its context. */
    static void build(Loader loader, Path top, Path context, BuildContext.Layer... layers) {
        Configuration config = loader.load(top).resolve(Assignments.none());
        new OutputFiles()
                .add(
                        context,
                        BuildContext.of(config, top.getParent(), List.of(layers))
                                .render(context))
                .write();
    }

    String text(String file) {
        return texts.containsKey(file) ? texts.get(file) : Tools.read(root.resolve(file));
    }

    void type(String file, String text) {
        texts.put(file, text);
        client.type(file, text);
    }

    /** Types a text, and returns each diagnostic as {@code SEVERITY [MARKED TEXT] MESSAGE}. */
    List<String> problems(String file, String text) {
        type(file, text);
        return awaitProblems(file, all -> true);
    }

    List<String> problems(String file) {
        return problems(file, text(file));
    }

    List<String> awaitProblems(String file, Predicate<JsonArray> test) {
        return objects(client.diagnostics(file, test))
                .map(each -> "?EWI".charAt(each.get("severity").getAsInt()) + " [" + covered(file, each) + "] "
                        + each.get("message").getAsString())
                .toList();
    }

    /** Asks with the cursor where {@code around} has its mark. That text must be in the file. */
    JsonElement at(String method, String file, String around, Map<String, ?> more) {
        String text = text(file);
        assertThat(text).contains(around.replace(CURSOR, ""));
        type(file, text);
        String before = text.substring(0, text.indexOf(around.replace(CURSOR, "")) + around.indexOf(CURSOR));
        Map<String, Object> params = new HashMap<>(more);
        params.put(
                "position",
                Map.of(
                        "line",
                        before.chars().filter(c -> c == '\n').count(),
                        "character",
                        before.length() - before.lastIndexOf('\n') - 1));
        return client.ask(method, file, params);
    }

    String hover(String file, String around) {
        JsonElement hover = at("hover", file, around, Map.of());
        return hover.isJsonNull()
                ? ""
                : hover.getAsJsonObject()
                        .getAsJsonObject("contents")
                        .get("value")
                        .getAsString();
    }

    List<String> definition(String file, String around) {
        return places(at("definition", file, around, Map.of()));
    }

    /** Returns each as {@code FILE:LINE TEXT}. */
    List<String> places(JsonElement locations) {
        return objects(locations)
                .map(each -> {
                    String file = name(each.get("uri").getAsString());
                    return file + ":"
                            + (each.getAsJsonObject("range")
                                            .getAsJsonObject("start")
                                            .get("line")
                                            .getAsInt()
                                    + 1) + " " + covered(file, each);
                })
                .toList();
    }

    /** Applies a workspace edit, and returns the new texts of the files that it changes. */
    Map<String, String> applied(JsonElement edit) {
        Map<String, String> edited = new TreeMap<>();
        edit.getAsJsonObject().getAsJsonObject("changes").asMap().forEach((uri, edits) -> {
            String file = name(uri);
            edited.put(
                    file,
                    Edit.apply(
                            text(file),
                            objects(edits)
                                    .map(each -> new Edit(
                                            offset(file, each, "start"),
                                            offset(file, each, "end"),
                                            each.get("newText").getAsString()))
                                    .toList()));
        });
        return edited;
    }

    static Stream<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    String name(String uri) {
        return root.relativize(Path.of(URI.create(uri))).toString();
    }

    String covered(String file, JsonObject ranged) {
        return text(file).substring(offset(file, ranged, "start"), offset(file, ranged, "end"));
    }

    private int offset(String file, JsonObject ranged, String end) {
        JsonObject position = ranged.getAsJsonObject("range").getAsJsonObject(end);
        int start = 0;
        for (int line = position.get("line").getAsInt(); line > 0; line--) {
            start = text(file).indexOf('\n', start) + 1;
        }
        return start + position.get("character").getAsInt();
    }

    @Override
    public void close() throws IOException {
        toServer.close();
        exitStatus.join();
    }
}
