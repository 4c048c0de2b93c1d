package io.github.kconfig4j.maven.builddir;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.project.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;

/** A temporary folder that only this user can enter. One that a killed build left is deleted when the next is made. */
public final class ScratchFolder implements AutoCloseable {
    private static final String PREFIX = "kconfig-matrix-";
    private static final String MARK = "kconfig4j-scratch.lock";

    private final Path path;
    private final Presence presence;

    public ScratchFolder(Path parent) {
        try {
            path = RealPaths.of(Files.createTempDirectory(parent, PREFIX));
            // Under another name until it is held, or a build beside this one would take the folder for abandoned.
            Path mark = path.resolve("new");
            presence = new Presence(mark, new HashMap<>());
            presence.enter();
            presence.stay("");
            presence.leaveDoor();
            if (presence.isStaying()) {
                Files.move(mark, path.resolve(MARK));
            }
            for (Path other : Disk.list(RealPaths.of(parent))) {
                if (!other.equals(path) && isAbandoned(other)) {
                    delete(other);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a folder in " + parent + ": " + e, e);
        }
    }

    private boolean isAbandoned(Path other) {
        try {
            if (!String.valueOf(other.getFileName()).startsWith(PREFIX)
                    || !RealPaths.isFolder(other)
                    || !Files.getOwner(other).equals(Files.getOwner(path))
                    || !Files.isRegularFile(other.resolve(MARK), NOFOLLOW_LINKS)) {
                return false;
            }
        } catch (IOException justDeleted) {
            return false;
        }
        Presence there = new Presence(other.resolve(MARK), new HashMap<>());
        there.enter();
        try {
            return there.other().isEmpty();
        } finally {
            there.leaveDoor();
        }
    }

    /** Returns a path in it that is free, having deleted what was made there before. */
    public Path fresh() {
        Path work = path.resolve("copy");
        remove(path, work);
        return work;
    }

    private static void delete(Path folder) {
        try {
            remove(folder, folder.resolve("copy"));
            remove(requireNonNull(folder.getParent()), folder);
        } catch (UncheckedIOException stillInUse) {
            // Its mark goes last, so the next build tries again.
        }
    }

    /** A build may have made folders that nobody can write to, as Go's module cache does. */
    private static void remove(Path root, Path path) {
        new Sweep(root, each -> {
                    if (RealPaths.isFolder(each) && !Files.isWritable(each)) {
                        each.toFile().setWritable(true);
                    }
                    return false;
                })
                .remove(path);
    }

    @Override
    public void close() {
        delete(path);
        presence.leave();
    }
}
