package io.github.kconfig4j.maven.builddir;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What Maven's plugins keep for a module outside its build directory. People's files may lie among it, so only what a
 * build is known to have made is deleted, and only in a class folder. Where that is not enough, the user must do it.
 */
record OutsideWork(Layout module, BuildDirectory directory, Territory territory, RunningBuild build) {
    /** Refuses if a switch would leave something that gets packed. {@code lacksParts} says whether any feature is off. */
    void check(boolean lacksParts) {
        for (Path folder : territory.outside(module, module.classFolders())) {
            List<Path> left = territory.holdsSources(folder)
                    ? RealPaths.filesIn(folder).stream()
                            .filter(Derivations::isClass)
                            .toList()
                    : changedCopies(folder);
            if (!left.isEmpty()) {
                throw refusal("the class folder", folder, "these files, if a build made them: " + build.namesOf(left));
            }
        }
        for (Path folder : lacksParts ? territory.outside(module, module.packedFolders()) : List.<Path>of()) {
            boolean inPlace = territory.holdsSources(folder)
                    || territory.sourceFolderAround(folder).isPresent();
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

    /** Call this before the generated sources and resources are deleted or written anew. */
    void clear() {
        for (Path folder : territory.outside(module, module.classFolders())) {
            if (!territory.holdsSources(folder)) {
                Set<Path> kept = new TreeSet<>(unexplained(folder));
                List<Path> classes = kept.stream().filter(Derivations::isClass).toList();
                kept.addAll(territory.sparedIn(folder));
                Sweep sweep = new Sweep(
                        folder,
                        build.isNew().and(file -> !RealPaths.isFolder(file)).or(kept::contains));
                RealPaths.filesIn(folder).forEach(sweep::remove);
                if (!sweep.touched().isEmpty()) {
                    build.info().accept("Deleted what builds have made in " + build.nameOf(folder));
                }
                build.warnThatTheyStay(classes);
            }
        }
    }

    /** Returns the files of unknown origin that a feature which is off may have left. */
    private List<Path> changedCopies(Path folder) {
        Derivations derivations = directory.derivations(module);
        return unexplained(folder).stream()
                .filter(file -> derivations.isOfAbsentFeature(folder.relativize(file)))
                .toList();
    }

    private List<Path> unexplained(Path folder) {
        return directory.provenance.strangersIn(folder).stream()
                .filter(directory.derivations(module).in(folder).negate())
                .toList();
    }
}
