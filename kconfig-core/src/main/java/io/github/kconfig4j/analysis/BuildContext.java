package io.github.kconfig4j.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.text.AsciiEscapes;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.process.Replay;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a build saw, as {@value #FILE_NAME} holds it: enough to load the same tree again without running anything.
 *
 * @param directory the working directory
 * @param layers the sources of values, of which the later wins
 * @param variables and {@code answers} are those of a {@link Replay}
 */
public record BuildContext(
        Path top,
        Path directory,
        Path sourceTree,
        Dialect dialect,
        String prefix,
        Charset encoding,
        List<BuildContext.Layer> layers,
        Map<String, @Nullable String> variables,
        Map<String, Shell.Result> answers) {
    public static final String FILE_NAME = "kconfig_context.json";
    public static final int VERSION = 1;

    /** One source of values. */
    public sealed interface Layer {}

    /** A file that need not exist. Any file beside an {@code edition} can take its place. */
    public record FileLayer(Path file, boolean edition) implements Layer {}

    /** A value from elsewhere, such as the POM. */
    public record ValueLayer(String name, String value, String origin) implements Layer {}

    public static BuildContext of(Configuration config, Path directory, List<Layer> layers) {
        Kconfig kconfig = config.kconfig();
        Tree tree = Tree.of(kconfig.menu());
        Map<String, Shell.Result> answers = new LinkedHashMap<>();
        for (List<Probe> probes : List.of(kconfig.probes(), config.probes())) {
            for (Probe probe : probes) {
                // What a tool prints as errors names temporary files, and would change the record in every build.
                answers.putIfAbsent(probe.command(), new Shell.Result(probe.exitStatus(), probe.output(), ""));
            }
        }
        return new BuildContext(
                requireNonNull(tree.trace.top),
                directory,
                requireNonNull(tree.trace.sourceTree),
                kconfig.dialect(),
                kconfig.prefix(),
                tree.encoding,
                layers,
                tree.trace.variables,
                answers);
    }

    Replay replay() {
        return new Replay(answers, variables);
    }

    /** Returns the bytes for {@code file}. Paths start at its folder, so that a project can be moved. */
    public byte[] render(Path file) {
        Path folder = requireNonNull(RealPath.of(file).getParent());
        List<String> layerItems = new ArrayList<>();
        for (Layer layer : layers) {
            if (layer instanceof FileLayer each) {
                layerItems.add("{\"file\": " + path(each.file, folder) + (each.edition ? ", \"edition\": true}" : "}"));
            } else if (layer instanceof ValueLayer each) {
                layerItems.add("{\"name\": " + json(each.name) + ", \"value\": " + json(each.value) + ", \"origin\": "
                        + json(each.origin) + "}");
            }
        }
        List<String> variableItems = new ArrayList<>();
        for (Map.Entry<String, @Nullable String> variable : variables.entrySet()) {
            variableItems.add(json(variable.getKey()) + ": " + json(variable.getValue()));
        }
        List<String> answerItems = new ArrayList<>();
        for (Map.Entry<String, Shell.Result> answer : answers.entrySet()) {
            answerItems.add("{\"command\": " + json(answer.getKey()) + ", \"status\": "
                    + answer.getValue().exitStatus() + ", \"output\": "
                    + json(answer.getValue().output()) + "}");
        }
        return String.join(
                        ",\n  ",
                        "{\n  \"version\": " + VERSION,
                        "\"top\": " + path(top, folder),
                        "\"directory\": " + path(RealPath.of(directory), folder),
                        "\"sourceTree\": " + path(RealPath.of(sourceTree), folder),
                        "\"dialect\": " + json(dialect.toString()),
                        "\"prefix\": " + json(prefix),
                        "\"encoding\": " + json(encoding.name()),
                        "\"layers\": [" + items(layerItems) + "]",
                        "\"variables\": {" + items(variableItems) + "}",
                        "\"answers\": [" + items(answerItems) + "]\n}\n")
                .getBytes(UTF_8);
    }

    private static String items(List<String> items) {
        return items.isEmpty() ? "" : "\n    " + String.join(",\n    ", items) + "\n  ";
    }

    private static String path(Path path, Path folder) {
        Path real = RealPath.inRealFolder(path);
        Path name = Objects.equals(real.getRoot(), folder.getRoot()) ? folder.relativize(real) : real;
        return json(name.toString().isEmpty() ? "." : name.toString().replace(File.separatorChar, '/'));
    }

    private static String json(@Nullable String text) {
        return text == null ? "null" : AsciiEscapes.javaOrJson(text);
    }
}
