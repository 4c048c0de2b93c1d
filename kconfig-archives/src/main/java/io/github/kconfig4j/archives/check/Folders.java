package io.github.kconfig4j.archives.check;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads the folders of sources and resources. */
public final class Folders {
    private Folders() {}

    /** Returns the files below a folder, sorted. It follows links as Maven's own plugins do, but not round in a circle. */
    public static List<Path> filesIn(Path folder) {
        return filesIn(folder, Set.of(FileVisitOption.FOLLOW_LINKS), any -> false);
    }

    /** Returns what people keep in a module's folder: not what tools put there, nor other modules. */
    static List<Path> ofProject(Path basedir) {
        return filesIn(
                basedir,
                Set.of(),
                folder -> !folder.equals(basedir)
                        && (String.valueOf(folder.getFileName()).matches("\\..*|target|node_modules")
                                || Files.exists(folder.resolve("pom.xml"))));
    }

    private static List<Path> filesIn(Path folder, Set<FileVisitOption> options, Predicate<Path> isPassedOver) {
        List<Path> files = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return files;
        }
        try {
            Files.walkFileTree(folder, options, Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    return isPassedOver.test(inner) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                    return failure instanceof FileSystemLoopException
                            ? FileVisitResult.CONTINUE
                            : super.visitFileFailed(file, failure);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + folder + ": " + e, e);
        }
        Collections.sort(files);
        return files;
    }

    public static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    static byte[] contentOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }
}
