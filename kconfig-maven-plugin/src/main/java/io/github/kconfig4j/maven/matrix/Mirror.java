package io.github.kconfig4j.maven.matrix;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.builddir.RealPaths;
import io.github.kconfig4j.maven.project.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Makes a stand-in for the file system below a scratch folder, so that every relative path means what it means to the user's
 * own build. What the build may change is copied, what it makes is left out, and all else is a link to the original.
 */
final class Mirror {
    private static final String GIT = ".git";

    private final Set<Path> copied = new HashSet<>();
    private final Set<Path> absent = new HashSet<>();
    private final Set<Path> linked = new HashSet<>();
    private final Set<Path> needed = new TreeSet<>();

    /** The folders that must be real, since something below them is copied or left out. */
    private final Set<Path> ways = new HashSet<>();

    private final Path top;

    /** Nothing above {@code top} is part of it. */
    Mirror(Path top) {
        this.top = top;
    }

    /** Copies a file, or a folder with all that it holds. */
    void copy(Path path) {
        addWay(path, copied);
    }

    /** Leaves out what a build makes. */
    void leaveOut(Path path) {
        addWay(path, absent);
    }

    /** Links to something within a copied folder that all builds share. */
    void link(Path path) {
        linked.add(RealPaths.of(path));
    }

    /** Copies a file or folder even if it lies in what is left out. */
    void need(Path path) {
        needed.add(path);
    }

    /** A link stands for itself and for what it leads to. */
    private void addWay(Path path, Set<Path> kind) {
        for (Path spelling : List.of(RealPaths.of(path), itself(path))) {
            addExactly(spelling, kind);
        }
    }

    /** Like {@link #copy}, for a path whose folders are real. A link is copied, and not what it leads to. */
    void copyExactly(Path path) {
        addExactly(path, copied);
    }

    private void addExactly(Path path, Set<Path> kind) {
        kind.add(path);
        Path above = path.getParent();
        while (above != null && ways.add(above)) {
            above = above.getParent();
        }
    }

    /** Resolves the links in all but its last name. */
    static Path itself(Path path) {
        Path parent = path.getParent();
        return parent == null ? path : RealPaths.of(parent).resolve(requireNonNull(path.getFileName()));
    }

    /** Returns where a path is found in a mirror. */
    static Path in(Path mirror, Path path) {
        return mirror.resolve(requireNonNull(path.getRoot()).relativize(path));
    }

    /** Makes a mirror at a path that is free, and returns the originals to which it has links of its own. */
    List<Path> make(Path mirror) {
        Maker maker = new Maker(mirror);
        try {
            maker.fill(top, copied.contains(top));
            for (Path path : needed) {
                maker.supply(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot copy the project to " + mirror + ": " + e, e);
        }
        return maker.links;
    }

    private final class Maker {
        final List<Path> links = new ArrayList<>();
        private final Path mirror;

        Maker(Path mirror) {
            this.mirror = mirror;
        }

        void fill(Path folder, boolean whole) throws IOException {
            Files.createDirectories(in(mirror, folder));
            Set<Path> entries = new TreeSet<>(Files.isReadable(folder) ? Disk.list(folder) : List.of());
            if (!Files.isReadable(folder)) {
                // One may be allowed to pass through a folder, and not to list it.
                Stream.concat(ways.stream(), copied.stream())
                        .filter(each -> folder.equals(each.getParent()))
                        .forEach(entries::add);
            }
            for (Path entry : entries) {
                try {
                    add(entry, whole || copied.contains(entry) || entry.endsWith(GIT));
                } catch (NoSuchFileException justDeleted) {
                    // The user goes on working.
                }
            }
        }

        private void add(Path entry, boolean whole) throws IOException {
            if (absent.contains(entry) || (whole && entry.equals(mirror.getParent()))) {
                return;
            } else if (linked.contains(entry) || !(whole || ways.contains(entry))) {
                linkTo(entry);
            } else if (Files.isSymbolicLink(entry)) {
                Path target = Files.readSymbolicLink(entry);
                Files.createSymbolicLink(in(mirror, entry), target.isAbsolute() ? in(mirror, target) : target);
            } else if (whole && GitFolder.isStore(entry)) {
                GitFolder.borrow(entry, in(mirror, entry));
            } else if (Files.isDirectory(entry)) {
                fill(entry, whole);
            } else if (entry.endsWith(GIT)) {
                Files.writeString(in(mirror, entry), GitFolder.redirected(entry, path -> in(mirror, path)));
            } else if (Files.isRegularFile(entry) && Files.isReadable(entry)) {
                Files.copy(entry, in(mirror, entry), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }

        private void linkTo(Path original) throws IOException {
            try {
                Files.createSymbolicLink(in(mirror, original), original);
                links.add(original);
            } catch (FileSystemException | UnsupportedOperationException noLinks) {
                // Windows allows links only to some users. A build that needs the file says that it is missing.
            }
        }

        /** Copies what leads to a path from the folder that is left out: the first link on the way, or else the path itself. */
        void supply(Path path) throws IOException {
            Path step = requireNonNull(path.getRoot());
            boolean isLeftOut = false;
            for (Path name : path) {
                Path next = step.resolve(name);
                if (isLeftOut && Files.isSymbolicLink(next)) {
                    step = next;
                    break;
                }
                isLeftOut |= absent.contains(next);
                step = isLeftOut ? next : RealPaths.of(next);
            }
            if (isLeftOut
                    && !absent.contains(step)
                    && Files.exists(step)
                    && !Files.exists(in(mirror, step), NOFOLLOW_LINKS)) {
                Files.createDirectories(in(mirror, requireNonNull(step.getParent())));
                add(step, true);
            }
        }
    }
}
