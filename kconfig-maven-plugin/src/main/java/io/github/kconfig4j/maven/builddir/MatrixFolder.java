package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.BuildModule;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Optional;

/** The folder in which a matrix keeps its results. One matrix at a time holds it. */
public final class MatrixFolder implements AutoCloseable {
    public static final String NAME = "kconfig-matrix";

    private final Path path;
    private final Presence presence;

    /** Deletes the results of an earlier matrix, or refuses if that is still running. */
    public MatrixFolder(Path buildDirectory) {
        path = buildDirectory.resolve(NAME);
        Path real = RealPaths.of(buildDirectory);
        presence = new Presence(real.resolve(BuildModule.CACHE).resolve("matrix.lock"), new HashMap<>());
        presence.enter();
        try {
            Optional<String> other = presence.other();
            if (other.isPresent()) {
                throw new Refusal("Another matrix is writing its results to " + path + " (" + other.get()
                        + "). Wait for it or end it.");
            }
            new Sweep(real, unused -> false).remove(real.resolve(NAME));
            presence.stay("process " + ProcessHandle.current().pid());
        } finally {
            presence.leaveDoor();
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        presence.leave();
    }
}
