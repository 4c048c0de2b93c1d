package io.github.kconfig4j.analysis;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Gives each file one name. */
public final class RealPath {
    private RealPath() {}

    /** Resolves the links in as much of a path as exists. */
    public static Path of(Path path) {
        try {
            return path.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot resolve " + path + ": " + e, e);
        }
    }

    /** Resolves the links among the folders alone. */
    static Path inRealFolder(Path path) {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        return parent == null ? absolute : of(parent).resolve(requireNonNull(absolute.getFileName()));
    }
}
