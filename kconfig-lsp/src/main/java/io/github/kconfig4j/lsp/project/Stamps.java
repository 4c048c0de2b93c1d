package io.github.kconfig4j.lsp.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Notices changes on disk by looking, which works with every editor and file system. */
final class Stamps {
    private final Map<Path, String> seen = new HashMap<>();

    void watch(Collection<Path> files) {
        files.forEach(file -> seen.computeIfAbsent(file, Stamps::stamp));
    }

    /** Returns the files that have changed since the last call. */
    Set<Path> changed() {
        Set<Path> changed = new HashSet<>();
        seen.replaceAll((file, before) -> {
            String now = stamp(file);
            if (!now.equals(before)) {
                changed.add(file);
            }
            return now;
        });
        return changed;
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " "
                    + attributes.fileKey();
        } catch (IOException missing) {
            return "";
        }
    }
}
