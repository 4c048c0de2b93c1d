package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Recognises the files in a module's class folders that follow from its sources, so that deleting one loses nothing. */
record Derivations(Layout module, Path directory, List<Holdings> holdings) {
    private static final List<String> FEATURE_PARTS = List.of("", "java", "kotlin", "test/java", "test/kotlin");

    static boolean isClass(Path file) {
        return file.toString().endsWith(".class");
    }

    /** Returns the folders whose files the resources plugin copies, or copied under other values. */
    List<Path> resources() {
        List<Path> folders = new ArrayList<>(module.resources());
        holdings.forEach(held -> folders.addAll(held.resources()));
        folders.addAll(Disk.list(directory.resolve("generated-resources")));
        return folders;
    }

    /** Returns a test for the classes that have a source file, and the exact copies of resources. */
    Predicate<Path> in(Path classFolder) {
        List<Path> sources = new ArrayList<>(module.sources());
        sources.addAll(Disk.list(directory.resolve("generated-sources")));
        for (Holdings held : holdings) {
            held.features().forEach(feature -> FEATURE_PARTS.forEach(part -> sources.add(feature.resolve(part))));
        }
        List<Path> resources = resources();
        return file -> !Files.isSymbolicLink(file)
                && ((isClass(file) && hasSource(classFolder.relativize(file), sources))
                        || isCopy(file, classFolder.relativize(file), resources));
    }

    private static boolean hasSource(Path name, List<Path> sources) {
        String type = String.valueOf(name.getFileName()).replaceFirst("(\\$.*)?\\.class$", "");
        return Stream.of(type + ".java", type + ".kt", type.replaceFirst("Kt$", "") + ".kt")
                .anyMatch(source -> hasNamesake(name.resolveSibling(source), sources));
    }

    static boolean hasNamesake(Path name, List<Path> folders) {
        return folders.stream().anyMatch(each -> Files.isRegularFile(each.resolve(name)));
    }

    private static boolean isCopy(Path file, Path name, List<Path> resources) {
        return resources.stream()
                .map(each -> each.resolve(name))
                .anyMatch(original -> Files.isRegularFile(original)
                        && !RealPaths.of(original).equals(file)
                        && Arrays.equals(Disk.contentOf(original), Disk.contentOf(file)));
    }

    /** Whether only a feature that is off has a resource of this name. */
    boolean isOfAbsentFeature(Path name) {
        List<Path> absent = holdings.stream()
                .flatMap(held -> held.absentResources().stream())
                .toList();
        return hasNamesake(name, absent)
                && !hasNamesake(
                        name,
                        resources().stream()
                                .filter(each -> !absent.contains(each))
                                .toList());
    }
}
