package io.github.kconfig4j.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Resolves the links in many paths. It looks at each folder once, since a tree has thousands of files in deep ones. */
final class RealPaths {
    private final Map<Path, Path> folders = new HashMap<>();

    /** Takes absolute paths. It leaves out what is missing, and streams. */
    Set<Path> ofFiles(Collection<Path> files) {
        Set<Path> found = new HashSet<>();
        for (Path file : files) {
            try {
                BasicFileAttributes own = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
                if (own.isRegularFile()) {
                    found.add(ofFolder(requireNonNull(file.getParent())).resolve(requireNonNull(file.getFileName())));
                } else if (Files.isRegularFile(file)) {
                    found.add(file.toRealPath());
                }
            } catch (IOException missing) {
                // As a .config is before the first run.
            }
        }
        return found;
    }

    private Path ofFolder(Path folder) throws IOException {
        Path real = folders.get(folder);
        if (real == null) {
            Path parent = folder.getParent();
            real = parent == null || Files.isSymbolicLink(folder)
                    ? folder.toRealPath()
                    : ofFolder(parent)
                            .resolve(requireNonNull(folder.getFileName()))
                            .normalize();
            folders.put(folder, real);
        }
        return real;
    }
}
