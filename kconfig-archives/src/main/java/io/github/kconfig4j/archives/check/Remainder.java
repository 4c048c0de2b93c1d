package io.github.kconfig4j.archives.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** What is still part of a build, and so may rightly have the name of something that is not. */
public final class Remainder {

    /**
     * Where the modules of a build keep their files.
     *
     * @param folders those of all sources, resources and web files, also of stubs and of what else is generated
     * @param basedirs the modules' own folders, from which a build may pack any file
     */
    public record Places(List<Path> folders, List<Path> basedirs, List<Path> buildDirectories) {}

    private final Supplier<Places> findPlaces;
    private final Supplier<List<Path>> libraries;
    private @Nullable Places places;
    private @Nullable Map<String, List<Path>> byFileName;
    private @Nullable Map<String, List<Path>> allByFileName;
    private @Nullable List<Path> jars;

    /** {@code libraries} are the jars from outside the project. Neither is asked for until an archive holds a suspect. */
    public Remainder(Supplier<Places> places, Supplier<List<Path>> libraries) {
        findPlaces = places;
        this.libraries = libraries;
    }

    private Places places() {
        if (places == null) {
            places = findPlaces.get();
        }
        return places;
    }

    /** Whether a build may have made a file, and so may have copied it from anywhere. */
    boolean isGenerated(Path file) {
        return places().buildDirectories.stream().anyMatch(file::startsWith);
    }

    /** Returns the files that have the end of a path as their own path from one of the folders. */
    Stream<Path> at(String path) {
        return endings(path)
                .flatMap(ending -> Stream.concat(places().folders.stream(), places().basedirs.stream())
                        .flatMap(folder -> resolve(folder, ending)))
                .filter(Files::isRegularFile);
    }

    private static Stream<Path> resolve(Path folder, String ending) {
        try {
            return Stream.of(folder.resolve(ending).normalize()).filter(file -> file.startsWith(folder));
        } catch (InvalidPathException notOnThisSystem) {
            return Stream.empty();
        }
    }

    /** Returns the files that have the last name of a path, those that lie at it first. Only the rest needs all folders to be listed. */
    Stream<Path> namesakes(String path) {
        return Stream.<Supplier<Stream<Path>>>of(() -> at(path), () -> named(path.substring(path.lastIndexOf('/') + 1)))
                .flatMap(Supplier::get);
    }

    private Stream<Path> named(String fileName) {
        if (byFileName == null) {
            byFileName = byName(wholeFolders().flatMap(folder -> Folders.filesIn(folder).stream()));
        }
        return byFileName.getOrDefault(fileName, List.of()).stream();
    }

    /** Returns the files of a name anywhere in the modules' folders. */
    Stream<Path> anywhere(String fileName) {
        if (allByFileName == null) {
            allByFileName = byName(places().basedirs.stream().flatMap(basedir -> Folders.ofProject(basedir).stream()));
        }
        return allByFileName.getOrDefault(fileName, List.of()).stream();
    }

    private static Map<String, List<Path>> byName(Stream<Path> files) {
        return files.collect(Collectors.groupingBy(file -> String.valueOf(file.getFileName())));
    }

    /** A folder that holds a module only picks a few files, such as the licence. */
    private Stream<Path> wholeFolders() {
        return places().folders.stream()
                .filter(folder -> places().basedirs.stream().noneMatch(each -> each.startsWith(folder)));
    }

    /** Returns the folder of its own in which a path lies. */
    Optional<Path> folderAround(Path path) {
        return wholeFolders().filter(path::startsWith).findFirst();
    }

    List<Path> jars() {
        if (jars == null) {
            jars = libraries.get();
        }
        return jars;
    }

    /** Whether a library has the end of a path as a file whose content passes a test. */
    boolean aLibraryHas(String path, Predicate<byte[]> test) {
        return jars().stream().anyMatch(jar -> holds(jar, path, test));
    }

    private static boolean holds(Path jar, String path, Predicate<byte[]> test) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (String ending : endings(path).toList()) {
                ZipEntry entry = zip.getEntry(ending);
                if (entry != null && test.test(zip.getInputStream(entry).readAllBytes())) {
                    return true;
                }
            }
            return false;
        } catch (IOException noJar) {
            return false;
        }
    }

    /** An archive may put its classes in any folder. */
    private static Stream<String> endings(String path) {
        return IntStream.range(0, path.length())
                .filter(i -> i == 0 || path.charAt(i - 1) == '/')
                .mapToObj(path::substring);
    }
}
