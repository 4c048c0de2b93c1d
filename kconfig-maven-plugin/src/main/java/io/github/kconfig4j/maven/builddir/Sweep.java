package io.github.kconfig4j.maven.builddir;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.project.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Deletes below one real folder. It follows no link, and leaves what it is told to keep. */
final class Sweep {
    private final Path root;
    private final Predicate<Path> isKept;
    private final Set<String> touched = new TreeSet<>();

    /** A folder that is kept stays with all that it holds. */
    Sweep(Path root, Predicate<Path> isKept) {
        this.root = root;
        this.isKept = isKept;
    }

    /** Deletes all that the folder holds. */
    Sweep empty() {
        Disk.list(root).forEach(this::remove);
        return this;
    }

    /** Passes over a path that is not below the folder, or that only a link or a kept folder leads to. */
    void remove(Path path) {
        if (!path.startsWith(root) || path.equals(root) || !path.equals(path.normalize())) {
            return;
        }
        for (Path above = requireNonNull(path.getParent());
                !above.equals(root);
                above = requireNonNull(above.getParent())) {
            if (!RealPaths.isFolder(above) || isKept.test(above)) {
                return;
            }
        }
        delete(path, root.relativize(path).toString());
    }

    /** Returns whether the path is gone. */
    private boolean delete(Path path, String name) {
        if (isKept.test(path)) {
            return !Files.exists(path, NOFOLLOW_LINKS);
        }
        boolean isEmpty = true;
        if (RealPaths.isFolder(path)) {
            for (Path entry : Disk.list(path)) {
                isEmpty &= delete(entry, name);
            }
        }
        try {
            if (isEmpty && Files.deleteIfExists(path)) {
                touched.add(name);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + path + ": " + e, e);
        }
        return isEmpty;
    }

    /** Returns the names of those paths given to it of which it deleted anything. */
    Set<String> touched() {
        return touched;
    }
}
