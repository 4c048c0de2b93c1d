package io.github.kconfig4j.maven.builddir;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The real places of all modules of a build: where they work, and where people write. */
final class Territory {
    private final Map<Path, Layout> byBasedir = new HashMap<>();
    private final Map<Path, Path> realDirectories = new HashMap<>();
    private final Map<Path, List<Layout>> byDirectory = new HashMap<>();
    private final Map<Path, List<Holdings>> holdings = new HashMap<>();
    private final PathIndex basedirs = new PathIndex();
    private final PathIndex directories = new PathIndex();
    private final PathIndex sources = new PathIndex();
    private final PathIndex trees = new PathIndex();
    private final Set<Path> tops = new HashSet<>();

    /** The sources and trees as they are spelled, since a link on the way to one must stay. */
    private final PathIndex spelled = new PathIndex();

    /** Indexed only when something is to be deleted, since a tree may have thousands of files. */
    private final Set<Path> spared = new HashSet<>();

    private final List<Path> notIndexed = new ArrayList<>();
    private final PathIndex sparedIndex = new PathIndex();

    Territory(List<Layout> modules) {
        for (Layout module : modules) {
            Path directory = RealPaths.of(module.directory());
            byBasedir.put(module.basedir(), module);
            realDirectories.put(module.basedir(), directory);
            byDirectory.computeIfAbsent(directory, unused -> new ArrayList<>()).add(module);
            basedirs.add(RealPaths.of(module.basedir()));
            directories.add(directory);
            for (Path folder : module.sources()) {
                add(folder, sources);
            }
        }
    }

    private void add(Path path, PathIndex index) {
        spelled.add(path);
        index.add(RealPaths.of(path));
    }

    void add(Layout module, Holdings held) {
        holdings.computeIfAbsent(module.basedir(), unused -> new ArrayList<>()).add(held);
        for (Path folder : held.features()) {
            // Most modules lack most of the features that they inherit.
            if (folder.startsWith(module.directory()) || folder.toFile().exists()) {
                add(folder, sources);
            }
        }
        if (tops.add(held.top())) {
            add(held.top(), trees);
            add(requireNonNull(held.top().getParent()), trees);
        }
        held.spared().forEach(this::spare);
    }

    void spare(Path file) {
        if (spared.add(file)) {
            notIndexed.add(file);
        }
    }

    Layout module(Path basedir) {
        return requireNonNull(byBasedir.get(basedir), "not a module of this build");
    }

    boolean knows(Path basedir) {
        return byBasedir.containsKey(basedir);
    }

    Path directoryOf(Layout module) {
        return requireNonNull(realDirectories.get(module.basedir()));
    }

    List<Layout> modulesOf(Path directory) {
        return byDirectory.getOrDefault(directory, List.of());
    }

    List<Holdings> holdingsOf(Layout module) {
        return holdings.getOrDefault(module.basedir(), List.of());
    }

    Collection<Path> basedirsWithin(Path folder) {
        return basedirs.within(folder);
    }

    Collection<Path> directoriesWithin(Path folder) {
        return directories.within(folder);
    }

    /** Returns the sources, resources, features and trees at or below a real folder. */
    List<Path> authoredWithin(Path folder) {
        List<Path> found = new ArrayList<>(sources.within(folder));
        for (Path tree : trees.within(folder)) {
            // A tree at the top of a build directory does not make all the rest part of it.
            if (!byDirectory.containsKey(tree)) {
                found.add(tree);
            }
        }
        return found;
    }

    /**
     * Returns the source folder in which a real path lies. One that holds whole modules, as {@code .} does, only picks some
     * files; and one in a build directory is there to be generated.
     */
    Optional<Path> sourceFolderAround(Path path) {
        for (Path folder : sources.around(path)) {
            if (basedirs.within(folder).isEmpty() && directories.around(folder).isEmpty()) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    boolean holdsSources(Path folder) {
        return !authoredWithin(folder).isEmpty() || !basedirs.within(folder).isEmpty();
    }

    /** Returns the real paths of those of a module's folders that lie outside its directory. One that is spelled as part of it is not followed out. */
    List<Path> outside(Layout module, List<Path> folders) {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders) {
            Path real = folder.startsWith(module.directory()) ? null : RealPaths.of(folder);
            if (real != null && !real.startsWith(directoryOf(module)) && !found.contains(real)) {
                found.add(real);
            }
        }
        return found;
    }

    /** Returns the files in a real directory that must stay. A link on the way to one stands for it. */
    Set<Path> sparedIn(Path directory) {
        for (Path file : notIndexed) {
            sparedIndex.add(file);
            sparedIndex.add(RealPaths.of(file));
        }
        notIndexed.clear();
        Set<Path> found = new HashSet<>();
        Set<Path> spellings = new HashSet<>(Set.of(directory));
        modulesOf(directory).forEach(module -> spellings.add(module.directory()));
        for (Path spelling : spellings) {
            for (Path file : sparedIndex.within(spelling)) {
                Path here = directory.resolve(spelling.relativize(file));
                found.add(firstLink(directory, here).orElse(here));
            }
            for (Path folder : spelled.within(spelling)) {
                firstLink(directory, directory.resolve(spelling.relativize(folder)))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** Returns the first link on the way from a real folder down to a path. */
    static Optional<Path> firstLink(Path folder, Path path) {
        Path step = folder;
        for (Path name : folder.relativize(path)) {
            step = step.resolve(name);
            if (Files.isSymbolicLink(step)) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }
}
