package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Deletes files, with failures unchecked. */
public final class Eraser {
    private Eraser() {}

    /** Follows no link. Returns whether there was anything to delete. */
    public static boolean deleteTree(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            Disk.list(path).forEach(Eraser::deleteTree);
        }
        return delete(path);
    }

    public static boolean delete(Path file) {
        try {
            return Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + file + ": " + e, e);
        }
    }
}
