package io.github.kconfig4j.maven.builddir;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells the files that a build made from those that people put there: only the former first appeared while one ran. */
final class Ledger {
    private final PathList made;
    private final Predicate<Path> isNew;
    private final Set<Path> strangers = new HashSet<>();

    /** {@code isNew} says whether a file has changed since this build started. */
    Ledger(PathList made, Predicate<Path> isNew) {
        this.made = made;
        this.isNew = isNew;
    }

    /** Returns those of the files that no build made, and notes the rest. */
    List<Path> strangersAmong(Collection<Path> files) {
        // A stranger that is edited stays one, but not one that is deleted and made anew.
        strangers.removeIf(file -> !Files.exists(file, NOFOLLOW_LINKS));
        List<Path> found = new ArrayList<>();
        for (Path file : files) {
            if (!made.paths.contains(file) && (strangers.contains(file) || !isAllNew(file))) {
                strangers.add(file);
                found.add(file);
            } else {
                made.paths.add(file);
            }
        }
        return found;
    }

    /** A folder looks new as soon as one file is added to it. */
    private boolean isAllNew(Path path) {
        return isNew.test(path) && RealPaths.filesIn(path).stream().allMatch(isNew);
    }

    void save() {
        made.save();
    }
}
