package io.github.kconfig4j.maven.builddir;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One real build directory, which several modules may share: what in it may go, and what must stay. */
final class BuildDirectory {
    private static final String CACHE = BuildModule.CACHE;

    private static final List<String> ALWAYS_KEPT = List.of(CACHE, MatrixFolder.NAME, "kconfig/previous");

    final Path path;
    final Presence presence;
    final Provenance provenance;
    private final Territory territory;
    private final RunningBuild build;
    private @Nullable PathList handedIn;

    BuildDirectory(Path path, Territory territory, RunningBuild build) {
        this.path = path;
        this.territory = territory;
        this.build = build;

        provenance = new Provenance(path, territory, build.isNew());
        presence = new Presence(path.resolve(CACHE).resolve("builds.lock"), build.locks());
    }

    String name() {
        return build.nameOf(path);
    }

    /** Returns the file that says with which values the extension last let a module build. */
    Path stateFile(Layout module) {
        return path.resolve(CACHE)
                .resolve("edition" + (territory.modulesOf(path).size() > 1 ? "-" + module.name() : "") + ".state");
    }

    /** Whether any build has run here for the module. */
    boolean wasBuilt(Layout module) {
        return Files.exists(module.classFolders().get(0))
                || Files.exists(path.resolve("maven-archiver"))
                || Files.exists(path.resolve("kconfig").resolve(GeneratedFiles.LIST));
    }

    /** Refuses a directory that is no place for a build to work in. */
    void checkLayout() {
        Collection<Path> modules = territory.basedirsWithin(path);
        if (!modules.isEmpty()) {
            throw badLayout("holds the module in " + build.namesOf(modules), "");
        }
        Optional<Path> around = territory.sourceFolderAround(path);
        if (around.isPresent()) {
            throw badLayout("lies in the source folder " + build.nameOf(around.get()), "");
        }
        if (!provenance.hasUsualName()) {
            checkNothingIsAuthored();
        }
        provenance.note();
    }

    /** Refuses if its sources, resources, features or trees have files that no build made. */
    void checkNothingIsAuthored() {
        List<Path> authored = provenance.authoredStrangers();
        if (!authored.isEmpty()) {
            throw badLayout(
                    "holds sources, resources, a feature or a tree with files that no build is known to have made: "
                            + build.namesOf(authored),
                    " If the build does make them, delete them this once.");
        }
    }

    private Refusal badLayout(String fault, String otherwise) {
        return new Refusal("The build directory " + name() + " " + fault
                + ". A change of values clears that directory, so keep it apart from what people write." + otherwise
                + " Nothing was deleted.");
    }

    /** Notes the files that earlier modules of this build have put among a module's classes. */
    void noteHandedIn(Layout module) {
        for (Path folder : inside(module, module.classFolders())) {
            for (Path file : RealPaths.filesIn(folder)) {
                if (!Derivations.isClass(file) && build.isNew().test(file)) {
                    handedIn().paths.add(file);
                }
            }
        }
        if (handedIn != null) {
            handedIn.save();
        }
    }

    private PathList handedIn() {
        if (handedIn == null) {
            handedIn = new PathList(path.resolve(CACHE).resolve("handed-in.paths"), path);
        }
        return handedIn;
    }

    /** Refuses if the place of a module's classes or archives holds something that no build is known to have made. */
    void checkWorkIsKnown(Layout module) {
        // An IDE may have compiled.
        for (Path folder : inside(module, module.classFolders())) {
            if (provenance.topStrangers().contains(folder)
                    && RealPaths.filesIn(folder).stream()
                            .allMatch(derivations(module).in(folder))) {
                provenance.adopt(folder);
            }
        }
        List<Path> work = usualWork(module);
        List<Path> unknown = provenance.topStrangers().stream()
                .filter(entry ->
                        work.stream().anyMatch(each -> each.startsWith(entry) && Files.exists(each, NOFOLLOW_LINKS)))
                .toList();
        if (!unknown.isEmpty()) {
            throw new Refusal("These may be from a build with other values, but none is known to have made them: "
                    + build.namesOf(unknown) + ". Delete them this once. Nothing was deleted.");
        }
    }

    /** Deletes all that builds made here. With {@code underWay}, goals have run already, and what they wrote stays. */
    void clear(boolean underWay) {
        report(new Sweep(path, kept(underWay)).empty());
        List<Path> strangers = provenance.unknownEntries().stream()
                .filter(each -> territory.directoriesWithin(each).isEmpty())
                .toList();
        build.warnThatTheyStay(strangers);
        provenance.note();
    }

    /** Makes the next build of each module start as its first, also of one that this build does not know. */
    void forgetStates() {
        Sweep sweep = new Sweep(path, unused -> false);
        Disk.list(path.resolve(CACHE)).stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("edition.*\\.state"))
                .forEach(sweep::remove);
    }

    /**
     * Deletes what Maven's own plugins made for a module, while a build is under way. A plugin that has run already takes its
     * files for up to date, and does not write them again, so those must stay.
     *
     * @param afterOtherPlugins whether any file among the classes may be of such a plugin
     * @return the files among the classes that stay, and may be from other values
     */
    List<Path> clearCompiled(Layout module, boolean afterOtherPlugins) {
        List<Path> resources = derivations(module).resources();
        Set<Path> doubtful = new TreeSet<>();
        for (Path folder : inside(module, module.classFolders())) {
            for (Path file : RealPaths.filesIn(folder)) {
                boolean isMadeAgain =
                        Derivations.isClass(file) || Derivations.hasNamesake(folder.relativize(file), resources);
                if (!isMadeAgain
                        && !build.isNew().test(file)
                        && (afterOtherPlugins || handedIn().paths.contains(file))) {
                    doubtful.add(file);
                }
            }
        }
        Sweep sweep = new Sweep(path, kept(true).or(doubtful::contains));
        usualWork(module).forEach(sweep::remove);
        report(sweep);
        return List.copyOf(doubtful);
    }

    /** Whether a real file is in the directory, and a build's. */
    boolean mayOverwrite(Path file) {
        return file.startsWith(path)
                && !provenance.authoredStrangers().contains(file)
                && provenance.unknownEntries().stream().noneMatch(file::startsWith);
    }

    /** Deletes a file that a generate goal made here earlier. */
    void delete(Layout module, Path file) {
        inside(module, List.of(file)).forEach(new Sweep(path, unused -> false)::remove);
    }

    private List<Path> usualWork(Layout module) {
        List<Path> work = inside(module, module.usualWork());
        for (Path folder : inside(module, module.classFolders())) {
            work.addAll(
                    folder.equals(path)
                            ? RealPaths.filesIn(path).stream()
                                    .filter(Derivations::isClass)
                                    .toList()
                            : List.of(folder));
        }
        return work;
    }

    private Predicate<Path> kept(boolean underWay) {
        Set<Path> kept = territory.sparedIn(path);
        ALWAYS_KEPT.forEach(name -> kept.add(path.resolve(name)));
        kept.addAll(territory.directoriesWithin(path));
        kept.addAll(territory.basedirsWithin(path));
        kept.addAll(provenance.authoredStrangers());
        kept.addAll(provenance.topStrangers());
        return file -> kept.contains(file)
                || (underWay && !RealPaths.isFolder(file) && build.isNew().test(file));
    }

    /** Returns those of a module's paths that lie here, spelled from the real directory. Links below it are not resolved. */
    List<Path> inside(Layout module, List<Path> paths) {
        List<Path> found = new ArrayList<>();
        for (Path each : paths) {
            Path here = each.startsWith(module.directory())
                    ? path.resolve(module.directory().relativize(each))
                    : RealPaths.of(each);
            if (here.startsWith(path)
                    && Territory.firstLink(path, here)
                            .filter(link -> !link.equals(here))
                            .isEmpty()) {
                found.add(here);
            }
        }
        return found;
    }

    Derivations derivations(Layout module) {
        return new Derivations(module, path, territory.holdingsOf(module));
    }

    /** Whether this build has written among a module's classes. */
    boolean hasNewClasses(Layout module) {
        return module.classFolders().stream()
                .flatMap(folder -> RealPaths.filesIn(RealPaths.of(folder)).stream())
                .anyMatch(build.isNew());
    }

    private void report(Sweep sweep) {
        if (!sweep.touched().isEmpty()) {
            build.info()
                    .accept("Deleted what other values may have left in " + name() + ": "
                            + Refusal.some(sweep.touched()));
        }
    }
}
