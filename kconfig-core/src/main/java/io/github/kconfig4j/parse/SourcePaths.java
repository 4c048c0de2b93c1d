package io.github.kconfig4j.parse;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the files that {@code source} statements name: in the working directory first, then in the source tree. */
public record SourcePaths(Path directory, @Nullable Path sourceTree) {
    /** Returns the file if it exists, else where it would be in the source tree. */
    public Path resolve(String name) {
        Path near = directory.resolve(name);
        return sourceTree == null || Files.exists(near) ? near : sourceTree.resolve(name);
    }

    /** Returns the name of what an rsource in the file {@code includer} calls {@code name}. */
    static String beside(String includer, String name) {
        return name.startsWith("/") ? name : includer.substring(0, includer.lastIndexOf('/') + 1) + name;
    }

    static boolean isGlob(String name) {
        return name.indexOf('*') >= 0 || name.indexOf('?') >= 0 || name.indexOf('[') >= 0;
    }

    /** Returns the names that a pattern matches, sorted. A file with that very name comes before any reading as a pattern. */
    List<String> matches(String pattern) throws IOException {
        if (exists(pattern)) {
            return List.of(pattern);
        }
        List<String> found = isGlob(pattern) ? glob(directory, pattern) : List.of();
        return found.isEmpty() && isGlob(pattern) && sourceTree != null ? glob(sourceTree, pattern) : found;
    }

    private boolean exists(String name) {
        try {
            return Files.exists(resolve(name));
        } catch (IllegalArgumentException notAName) {
            return false;
        }
    }

    private static List<String> glob(Path base, String pattern) throws IOException {
        List<String> prefixes = List.of("");
        String[] parts = pattern.split("/", -1);
        for (int i = 0; i < parts.length; i++) {
            String separator = i + 1 < parts.length ? "/" : "";
            List<String> longer = new ArrayList<>();
            for (String prefix : prefixes) {
                for (String name : isGlob(parts[i]) ? list(base.resolve(prefix), parts[i]) : List.of(parts[i])) {
                    longer.add(prefix + name + separator);
                }
            }
            prefixes = longer;
        }
        List<String> files = new ArrayList<>();
        for (String name : prefixes) {
            if (Files.isRegularFile(base.resolve(name))) {
                files.add(name);
            }
        }
        files.sort(null);
        return files;
    }

    private static List<String> list(Path folder, String pattern) throws IOException {
        // Braces are special only in Java's globs.
        PathMatcher matcher = pattern.equals("*")
                ? null
                : folder.getFileSystem()
                        .getPathMatcher("glob:" + pattern.replace("{", "\\{").replace("}", "\\}"));
        List<String> names = new ArrayList<>();
        for (String name : entries(folder)) {
            if ((!name.startsWith(".") || pattern.startsWith("."))
                    && (matcher == null
                            || matcher.matches(folder.getFileSystem().getPath(name)))) {
                names.add(name);
            }
        }
        return names;
    }

    private static List<String> entries(Path folder) throws IOException {
        // The older class is quicker, but does not say why it fails.
        String[] listed = folder.getFileSystem().equals(FileSystems.getDefault())
                ? folder.toFile().list()
                : null;
        List<String> names = new ArrayList<>(listed != null ? Arrays.asList(listed) : List.of());
        if (listed == null && Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                entries.forEach(entry -> names.add(String.valueOf(entry.getFileName())));
            }
        }
        return names;
    }
}
