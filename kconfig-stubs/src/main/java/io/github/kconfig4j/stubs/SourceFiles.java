package io.github.kconfig4j.stubs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the source files in folders. A folder that does not exist has none. */
final class SourceFiles {
    private static final Predicate<String> OTHER_LANGUAGE =
            Pattern.compile("\\.(kts?|groovy|gvy|scala|clj[cs]?|aj|xtend)$").asPredicate();

    private SourceFiles() {}

    /** Without module-info.java and package-info.java, which declare no type. */
    static List<Path> java(List<String> folders) throws IOException {
        return find(folders, name -> name.endsWith(".java") && !name.endsWith("-info.java"));
    }

    static List<Path> otherLanguages(List<String> folders) throws IOException {
        return find(folders, OTHER_LANGUAGE);
    }

    /** Reads a file in which only ASCII is looked for. */
    static String roughText(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    private static List<Path> find(List<String> folders, Predicate<String> wanted) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : folders) {
            if (Files.isDirectory(Path.of(folder))) {
                try (Stream<Path> files = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
                    files.filter(file -> wanted.test(file.toString()) && Files.isRegularFile(file))
                            .sorted()
                            .forEach(found::add);
                }
            }
        }
        return found.stream().distinct().toList();
    }
}
