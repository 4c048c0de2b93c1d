package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.Disk;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What the owner knows of the build that it serves.
 *
 * @param root the folder from which messages name files
 * @param isNew whether a file has changed since the build started
 * @param locks the locks that the build holds, by file
 * @param info takes what was deleted
 * @param warn takes what may be left
 */
record RunningBuild(
        Path root, Predicate<Path> isNew, Map<Path, FileLock> locks, Consumer<String> info, Consumer<String> warn) {
    String nameOf(Path file) {
        return file.equals(root) ? "." : Disk.nameOf(file, root);
    }

    void warnThatTheyStay(Collection<Path> strangers) {
        if (!strangers.isEmpty()) {
            warn.accept(
                    "The values changed. No build is known to have made these, so they stay: " + namesOf(strangers));
        }
    }

    String namesOf(Collection<Path> files) {
        return Refusal.some(files.stream().map(this::nameOf).toList());
    }
}
