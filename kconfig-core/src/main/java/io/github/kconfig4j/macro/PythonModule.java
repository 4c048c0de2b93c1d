package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.probe.run.Runner;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a tree's Python module is, as far as that can be told without Python. */
final class PythonModule {
    static final String USUAL_MODULE = "kconfigfunctions";

    final String name;

    /** Those that Python does not search by itself. */
    final List<Path> folders = new ArrayList<>();

    private final boolean named;
    private final @Nullable Path file;
    private @Nullable String text;

    PythonModule(Runner.Settings settings, Scope scope) {
        String variable = Objects.requireNonNullElse(scope.variable("KCONFIG_FUNCTIONS"), "");
        named = !variable.isEmpty();
        name = named ? variable : USUAL_MODULE;
        String zephyr = scope.variable("ZEPHYR_BASE");
        folders.add(
                (zephyr == null ? settings.sourceTree() : settings.directory().resolve(zephyr))
                        .resolve("scripts/kconfig"));
        folders.addAll(List.of(settings.directory(), settings.sourceTree()));
        String path = Objects.requireNonNullElse(scope.variable("PYTHONPATH"), "");
        String stem = name.replace('.', '/');
        file = Stream.concat(
                        Stream.of(path.split(File.pathSeparator))
                                .filter(each -> !each.isEmpty())
                                .map(settings.directory()::resolve),
                        folders.stream())
                .flatMap(folder -> Stream.of(folder.resolve(stem + "/__init__.py"), folder.resolve(stem + ".py")))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
    }

    boolean isExpected() {
        return named || file != null;
    }

    /** Whether the source has this name in quotes, as a key of its table would be, or defines it. When in doubt, it has. */
    boolean mentions(String function) throws IOException {
        if (file == null) {
            return true;
        } else if (text == null) {
            text = Text.decode(TextFiles.read(file)).replace('\'', '"');
        }
        return text.contains('"' + function + '"') || text.contains("def " + function + "(");
    }
}
