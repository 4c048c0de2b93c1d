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

    /** Holds Maven's work by common consent. A directory of another name may also hold what people keep. */
    private static final String USUAL_NAME = "target";

    private static final List<String> ALWAYS_KEPT = List.of(CACHE, MatrixFolder.NAME, "kconfig/previous");

    /** The folders at its top in which this plugin looks after its own files. */
    private static final Set<String> OWN = Set.of(CACHE, MatrixFolder.NAME, "kconfig", "generated-resources");

    final Path path;
    final Presence presence;
    private final Territory territory;
    private final RunningBuild build;
    private @Nullable Ledger ledger;
    private @Nullable PathList handedIn;

    BuildDirectory(Path path, Territory territory, RunningBuild build) {
        this.path = path;
        this.territory = territory;
        this.build = build;

        presence = new Presence(path.resolve(CACHE).resolve("builds.lock"), build.locks());
    }

    String name() {
        return build.nameOf(path);
    }

    private boolean hasUsualName() {
        return path.endsWith(USUAL_NAME);
    }

    /** Returns the file that says with which values the extension last let a module build. */
    Path stateFile(Layout module) {
        return stateFile(territory.modulesOf(path).size() > 1 ? "edition-" + module.name() : "edition");
    }

    private Path stateFile(String name) {
        return path.resolve(CACHE).resolve(name + ".state");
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
        if (!hasUsualName()) {
            checkNothingIsAuthored();
        }
        note();
    }

    /** Refuses if its sources, resources, features or trees have files that no build made. */
    void checkNothingIsAuthored() {
        List<Path> authored = authoredStrangers();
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

    private List<Path> authoredStrangers() {
        List<Path> folders = territory.authoredWithin(path);
        if (folders.isEmpty()) {
            return List.of();
        }
        Set<Path> files = new TreeSet<>();
        folders.forEach(folder -> files.addAll(RealPaths.filesIn(folder)));
        files.removeIf(
                file -> file.startsWith(path.resolve(CACHE)) || file.startsWith(path.resolve(MatrixFolder.NAME)));
        return ledger().strangersAmong(files);
    }

    /** Returns the entries at its top that must be taken for someone's own. */
    private List<Path> topStrangers() {
        if (hasUsualName() || !territory.basedirsWithin(path).isEmpty()) {
            return List.of();
        }
        return ledger().strangersAmong(Disk.list(path));
    }

    private Ledger ledger() {
        if (ledger == null) {
            ledger = new Ledger(new PathList(path.resolve(CACHE).resolve("made.paths"), path), build.isNew());
        }
        return ledger;
    }

    /** Notes which files the build has made so far. In a usual layout there is nothing to note. */
    void note() {
        authoredStrangers();
        topStrangers();
        if (ledger != null) {
            ledger.save();
        }
    }

    /** Notes the files that earlier modules of this build have put among a module's classes. */
    void noteHandedIn(Layout module) {
        for (Path folder : inside(module, module.classFolders())) {
            for (Path file : RealPaths.filesIn(folder)) {
                if (!isClass(file) && build.isNew().test(file)) {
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

    static boolean isClass(Path file) {
        return file.toString().endsWith(".class");
    }

    /** Refuses if the place of a module's classes or archives holds something that no build is known to have made. */
    void checkWorkIsKnown(Layout module) {
        List<Path> work = usualWork(module);
        List<Path> unknown = topStrangers().stream()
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
        List<Path> strangers = unknownEntries().stream()
                .filter(each -> territory.directoriesWithin(each).isEmpty())
                .toList();
        if (!strangers.isEmpty()) {
            build.warn()
                    .accept("The values changed. No build is known to have made these, so they stay: "
                            + build.namesOf(strangers));
        }
        note();
    }

    /** Makes the next build of each module start as its first. */
    void forgetStates() {
        Sweep sweep = new Sweep(path, unused -> false);
        sweep.remove(stateFile("edition"));
        territory.modulesOf(path).forEach(module -> sweep.remove(stateFile(module)));
    }

    /**
     * Deletes what Maven's own plugins made for a module, while a build is under way. A plugin that has run already takes its
     * files for up to date, and does not write them again, so those must stay.
     *
     * @param afterOtherPlugins whether any file among the classes may be of such a plugin
     * @return the files among the classes that stay, and may be from other values
     */
    List<Path> clearCompiled(Layout module, List<Path> resources, boolean afterOtherPlugins) {
        Set<Path> doubtful = new TreeSet<>();
        for (Path folder : inside(module, module.classFolders())) {
            for (Path file : RealPaths.filesIn(folder)) {
                boolean isMadeAgain = isClass(file)
                        || resources.stream().anyMatch(each -> Files.exists(each.resolve(folder.relativize(file))));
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
                && !authoredStrangers().contains(file)
                && unknownEntries().stream().noneMatch(file::startsWith);
    }

    private List<Path> unknownEntries() {
        return topStrangers().stream()
                .filter(each -> !OWN.contains(String.valueOf(each.getFileName())))
                .toList();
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
                                    .filter(BuildDirectory::isClass)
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
        kept.addAll(authoredStrangers());
        kept.addAll(topStrangers());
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

    private void report(Sweep sweep) {
        if (!sweep.touched().isEmpty()) {
            build.info()
                    .accept("Deleted what other values may have left in " + name() + ": "
                            + Refusal.some(sweep.touched()));
        }
    }
}
