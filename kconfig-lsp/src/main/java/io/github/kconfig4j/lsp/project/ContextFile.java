package io.github.kconfig4j.lsp.project;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.analysis.RealPath;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@link BuildContext#render} wrote. */
public final class ContextFile {
    private final Path folder;

    private ContextFile(Path folder) {
        this.folder = folder;
    }

    /** The exception's message says what is wrong, without the file's name. */
    public static BuildContext read(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is no plain file");
        }
        try {
            JsonElement all = JsonParser.parseString(Text.decode(TextFiles.read(file)));
            return new ContextFile(requireNonNull(RealPath.of(file).getParent())).context(all.getAsJsonObject());
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
            throw new IOException("it is not the JSON that a build writes", e);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private BuildContext context(JsonObject all) throws IOException {
        int version = member(all, "version").getAsInt();
        if (version != BuildContext.VERSION) {
            throw new IOException(
                    "it has version " + version + ", and this kconfig4j reads version " + BuildContext.VERSION);
        }
        List<BuildContext.Layer> layers = new ArrayList<>();
        for (JsonElement each : member(all, "layers").getAsJsonArray()) {
            layers.add(layer(each.getAsJsonObject()));
        }
        Map<String, @Nullable String> variables = new HashMap<>();
        member(all, "variables")
                .getAsJsonObject()
                .asMap()
                .forEach((name, value) -> variables.put(name, value.isJsonNull() ? null : value.getAsString()));
        Map<String, Shell.Result> answers = new HashMap<>();
        for (JsonElement each : member(all, "answers").getAsJsonArray()) {
            JsonObject answer = each.getAsJsonObject();
            answers.put(
                    text(answer, "command"),
                    new Shell.Result(member(answer, "status").getAsInt(), text(answer, "output"), ""));
        }
        return new BuildContext(
                path(all, "top"),
                path(all, "directory"),
                path(all, "sourceTree"),
                Dialect.named(text(all, "dialect")),
                text(all, "prefix"),
                Charset.forName(text(all, "encoding")),
                layers,
                variables,
                answers);
    }

    private BuildContext.Layer layer(JsonObject layer) throws IOException {
        return layer.has("file")
                ? new BuildContext.FileLayer(path(layer, "file"), layer.has("edition"))
                : new BuildContext.ValueLayer(text(layer, "name"), text(layer, "value"), text(layer, "origin"));
    }

    private Path path(JsonObject object, String key) throws IOException {
        return folder.resolve(text(object, key)).normalize();
    }

    private static String text(JsonObject object, String key) throws IOException {
        return member(object, key).getAsString();
    }

    private static JsonElement member(JsonObject object, String key) throws IOException {
        if (!object.has(key)) {
            throw new IOException("it lacks \"" + key + "\"");
        }
        return object.get(key);
    }
}
