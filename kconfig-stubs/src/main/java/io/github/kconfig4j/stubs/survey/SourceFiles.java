package io.github.kconfig4j.stubs.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists and reads source files. A folder that does not exist has none. */
public final class SourceFiles {
    private static final Predicate<String> OTHER_LANGUAGE =
            Pattern.compile("\\.(kts?|groovy|gvy|scala|clj[cs]?|aj|xtend)$").asPredicate();

    private SourceFiles() {}

    public static List<Path> in(List<Path> folders) {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders) {
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                    files.filter(file -> file.toString().endsWith(".java") || isOfAnotherLanguage(file))
                            .filter(Files::isRegularFile)
                            .sorted()
                            .forEach(found::add);
                } catch (IOException e) {
                    throw new UncheckedIOException("cannot read " + folder + ": " + e, e);
                }
            }
        }
        return found.stream().distinct().toList();
    }

    /** As module-info.java and package-info.java do not. */
    public static boolean declaresJavaTypes(Path file) {
        return file.toString().endsWith(".java") && !file.toString().endsWith("-info.java");
    }

    public static boolean isOfAnotherLanguage(Path file) {
        return OTHER_LANGUAGE.test(file.toString());
    }

    /** A byte that is not of the encoding is no error, since only names are looked for. */
    public static String text(Path file, Charset encoding) {
        try {
            return new String(Files.readAllBytes(file), encoding);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }

    public static boolean liesIn(Path file, List<Path> folders) {
        return folders.stream().anyMatch(file::startsWith);
    }

    /** Returns the folders that lie in none of the others, each once. */
    public static List<Path> outermost(List<Path> folders) {
        Set<Path> all = new LinkedHashSet<>(folders);
        return all.stream()
                .filter(folder -> Stream.iterate(folder.getParent(), Objects::nonNull, Path::getParent)
                        .noneMatch(all::contains))
                .toList();
    }
}
