package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What Maven's plugins keep for a module outside its build directory. People's files may lie among it, so only class files
 * and exact copies of resources are deleted, and only in a class folder. Where that is not enough, the user must do it.
 */
record OutsideWork(Layout module, BuildDirectory directory, Territory territory, RunningBuild build) {
    /** Refuses if a switch would leave something that gets packed. {@code lacksParts} says whether any feature is off. */
    void check(boolean lacksParts) {
        for (Path folder : outside(module.classFolders())) {
            List<Path> left = holdsSources(folder)
                    ? RealPaths.filesIn(folder).stream()
                            .filter(BuildDirectory::isClass)
                            .toList()
                    : changedCopies(folder);
            if (!left.isEmpty()) {
                throw refusal("the class folder", folder, "these files, if a build made them: " + build.namesOf(left));
            }
        }
        for (Path folder : lacksParts ? outside(module.packedFolders()) : List.<Path>of()) {
            boolean inPlace =
                    holdsSources(folder) || territory.sourceFolderAround(folder).isPresent();
            Path made = inPlace ? folder.resolve("WEB-INF/classes") : folder;
            if (!RealPaths.filesIn(made).isEmpty()) {
                throw refusal(
                        "the archive's working folder",
                        folder,
                        build.nameOf(made) + (inPlace ? ", and the jars that a build copied to WEB-INF/lib" : ""));
            }
        }
    }

    private Refusal refusal(String kind, Path folder, String remedy) {
        return new Refusal(module.name() + " may hold parts of a build with other values, since " + kind + " "
                + build.nameOf(folder) + " lies outside the build directory. Delete " + remedy
                + ". Or move that folder into " + directory.name() + ", where a change of values clears it.");
    }

    /** Call this before the generated resources are deleted or written anew. */
    void clear() {
        for (Path folder : outside(module.classFolders())) {
            if (!holdsSources(folder)) {
                Sweep sweep = new Sweep(
                        folder,
                        build.isNew().and(file -> !RealPaths.isFolder(file)).or(territory.sparedIn(folder)::contains));
                List<Path> originals = resources();
                for (Path file : RealPaths.filesIn(folder)) {
                    if (!Files.isSymbolicLink(file)
                            && (BuildDirectory.isClass(file) || isCopy(file, folder, originals))) {
                        sweep.remove(file);
                    }
                }
                if (!sweep.touched().isEmpty()) {
                    build.info().accept("Deleted the classes and copied resources in " + build.nameOf(folder));
                }
            }
        }
    }

    /** Returns the folders whose files the resources plugin copies, or copied under other values. */
    List<Path> resources() {
        List<Path> folders = new ArrayList<>(module.resources());
        territory.holdingsOf(module).forEach(held -> folders.addAll(held.resources()));
        folders.addAll(Disk.list(directory.path.resolve("generated-resources")));
        return folders;
    }

    /** Returns the files that only a feature that is off can account for, but that are not what it has. */
    private List<Path> changedCopies(Path folder) {
        List<Path> absent = new ArrayList<>();
        territory.holdingsOf(module).forEach(held -> absent.addAll(held.absentResources()));
        List<Path> all = resources();
        List<Path> present = all.stream().filter(each -> !absent.contains(each)).toList();
        return RealPaths.filesIn(folder).stream()
                .filter(file -> hasNamesake(file, folder, absent)
                        && !hasNamesake(file, folder, present)
                        && !isCopy(file, folder, all))
                .toList();
    }

    private static boolean hasNamesake(Path file, Path folder, List<Path> originals) {
        return originals.stream().anyMatch(each -> Files.isRegularFile(each.resolve(folder.relativize(file))));
    }

    private static boolean isCopy(Path file, Path folder, List<Path> originals) {
        return originals.stream()
                .map(each -> each.resolve(folder.relativize(file)))
                .anyMatch(original -> Files.isRegularFile(original)
                        && !RealPaths.of(original).equals(file)
                        && Arrays.equals(Disk.contentOf(original), Disk.contentOf(file)));
    }

    private boolean holdsSources(Path folder) {
        return !territory.authoredWithin(folder).isEmpty()
                || !territory.basedirsWithin(folder).isEmpty();
    }

    /** One that is spelled as part of the directory is not followed out of it. */
    private List<Path> outside(List<Path> folders) {
        return folders.stream()
                .filter(folder -> !folder.startsWith(module.directory()))
                .map(RealPaths::of)
                .filter(folder -> !folder.startsWith(directory.path))
                .distinct()
                .toList();
    }
}
