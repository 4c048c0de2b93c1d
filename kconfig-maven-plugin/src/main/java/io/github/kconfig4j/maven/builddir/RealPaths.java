package io.github.kconfig4j.maven.builddir;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.kconfig4j.analysis.RealPath;
import io.github.kconfig4j.maven.project.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** Paths with their links resolved. Two names of one folder are only equal in this form. */
public final class RealPaths {
    private static final int MAX_LINKS = 40;

    private RealPaths() {}

    /** Resolves the links in as much of a path as exists. */
    public static Path of(Path path) {
        return RealPath.of(path);
    }

    /** Returns where writing to a path would land, also through a link to a file that is yet to be. */
    static Path written(Path file) {
        Path target = of(file);
        try {
            for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(target); links++) {
                target = of(target.resolveSibling(Files.readSymbolicLink(target)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot resolve " + file + ": " + e, e);
        }
        return target;
    }

    /** Whether it is a folder, and no link to one. Windows calls a junction both a folder and something other. */
    public static boolean isFolder(Path path) {
        try {
            BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
            return kind.isDirectory() && !kind.isOther();
        } catch (IOException absent) {
            return false;
        }
    }

    /** Returns the files and links at or below a path. It follows no link. */
    static List<Path> filesIn(Path path) {
        List<Path> files = new ArrayList<>();
        collect(path, files);
        return files;
    }

    private static void collect(Path path, List<Path> files) {
        if (isFolder(path)) {
            Disk.list(path).forEach(entry -> collect(entry, files));
        } else if (Files.exists(path, NOFOLLOW_LINKS)) {
            files.add(path);
        }
    }
}
