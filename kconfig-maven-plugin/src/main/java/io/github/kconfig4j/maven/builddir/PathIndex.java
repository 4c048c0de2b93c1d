package io.github.kconfig4j.maven.builddir;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;

/** Paths, found by a folder that holds them. */
final class PathIndex {
    private final TreeMap<String, Path> byText = new TreeMap<>();

    void add(Path path) {
        byText.put(path + File.separator, path);
    }

    /** Returns those at or below a folder. */
    Collection<Path> within(Path folder) {
        String start = folder + File.separator;
        return byText.subMap(start, start + Character.MAX_VALUE).values();
    }

    /** Returns those at or above a path, the nearest first. */
    List<Path> around(Path path) {
        List<Path> found = new ArrayList<>();
        for (Path above = path; above != null; above = above.getParent()) {
            if (byText.containsKey(above + File.separator)) {
                found.add(above);
            }
        }
        return found;
    }
}
