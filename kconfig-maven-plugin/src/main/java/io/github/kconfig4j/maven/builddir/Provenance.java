package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps track of who made the files in those places of a build directory where people write too. */
final class Provenance {
    private static final String CACHE = BuildModule.CACHE;

    /** Holds Maven's work by common consent. A directory of another name may also hold what people keep. */
    private static final String USUAL_NAME = "target";

    /** The folders at its top in which this plugin looks after its own files. */
    private static final Set<String> OWN = Set.of(CACHE, MatrixFolder.NAME, "kconfig", "generated-resources");

    private final Path path;
    private final Territory territory;
    private final Predicate<Path> isNew;
    private @Nullable Ledger ledger;

    Provenance(Path directory, Territory territory, Predicate<Path> isNew) {
        path = directory;
        this.territory = territory;
        this.isNew = isNew;
    }

    boolean hasUsualName() {
        return path.endsWith(USUAL_NAME)
                || Objects.requireNonNullElse(path.getParent(), path).endsWith(USUAL_NAME);
    }

    /** Returns the files that no build made, of the sources, resources, features and trees in it. */
    List<Path> authoredStrangers() {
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
    List<Path> topStrangers() {
        if (hasUsualName() || !territory.basedirsWithin(path).isEmpty()) {
            return List.of();
        }
        return ledger().strangersAmong(Disk.list(path));
    }

    /** Returns the strangers at its top, apart from this plugin's own folders. */
    List<Path> unknownEntries() {
        return topStrangers().stream()
                .filter(each -> !OWN.contains(String.valueOf(each.getFileName())))
                .toList();
    }

    private Ledger ledger() {
        if (ledger == null) {
            ledger = new Ledger(new PathList(path.resolve(CACHE).resolve("made.paths"), path), isNew);
        }
        return ledger;
    }

    /** Notes which files the build has made so far. In a usual layout there is nothing to note. */
    void note() {
        authoredStrangers();
        topStrangers();
        for (Layout module : territory.modulesOf(path)) {
            for (Path folder : territory.outside(module, module.classFolders())) {
                if (!territory.holdsSources(folder)) {
                    strangersIn(folder);
                }
            }
        }
        if (ledger != null) {
            ledger.save();
        }
    }

    /** Returns the files that no build is known to have made, in a class folder outside the directory. */
    List<Path> strangersIn(Path classFolder) {
        return ledger().strangersAmong(RealPaths.filesIn(classFolder));
    }

    void adopt(Path entry) {
        ledger().adopt(entry);
    }
}
