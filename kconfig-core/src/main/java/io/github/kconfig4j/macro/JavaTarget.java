package io.github.kconfig4j.macro;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Java that a build compiles with and for, which the Java probes ask about.
 *
 * @param home the JDK, or null for the running one
 * @param options those of javac that choose the release
 * @param classPath jars, class folders and source folders
 */
public record JavaTarget(@Nullable Path home, List<String> options, Supplier<List<Path>> classPath) {
    /** Reads a class path as {@code java} does, where {@code lib/*} stands for the jars in a folder. */
    public static List<Path> classPathOf(String text, Path directory) {
        List<Path> entries = new ArrayList<>();
        for (String entry : text.split(File.pathSeparator, -1)) {
            try {
                if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
                    entries.addAll(jars(directory.resolve(entry.substring(0, entry.length() - 1))));
                } else if (!entry.isEmpty()) {
                    entries.add(directory.resolve(entry));
                }
            } catch (IOException | InvalidPathException unreadable) {
                // As for java, such an entry holds no class.
            }
        }
        return entries;
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
