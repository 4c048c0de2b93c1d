package io.github.kconfig4j.maven.builddir;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Tells the files that a build made from those that people put there: only the former first appeared while one ran. */
final class Ledger {
    private final PathList made;
    private final Predicate<Path> isNew;

    /** With the identity that each had, by which it is known under a new name. */
    private final Map<Path, String> strangers = new HashMap<>();

    /** {@code isNew} says whether a file has changed since this build started. */
    Ledger(PathList made, Predicate<Path> isNew) {
        this.made = made;
        this.isNew = isNew;
    }

    /** Returns those of the files that no build made, and notes the rest. */
    List<Path> strangersAmong(Collection<Path> files) {
        List<Path> found = new ArrayList<>();
        for (Path file : files) {
            if (!made.paths.contains(file)
                    && (strangers.containsKey(file) || !isAllNew(file) || isRenamedStranger(file))) {
                strangers.put(file, identityOf(file));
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

    private boolean isRenamedStranger(Path file) {
        return !strangers.isEmpty() && strangers.containsValue(identityOf(file));
    }

    private static String identityOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
            return attributes.fileKey() + " " + attributes.size() + " " + attributes.lastModifiedTime();
        } catch (IOException gone) {
            return file.toString();
        }
    }

    /** Takes a file for a build's on other evidence. */
    void adopt(Path file) {
        strangers.remove(file);
        made.paths.add(file);
    }

    void save() {
        // A stranger that is edited stays one, but not one that is deleted and made anew.
        strangers.keySet().removeIf(file -> !Files.exists(file, NOFOLLOW_LINKS));
        made.save();
    }
}
