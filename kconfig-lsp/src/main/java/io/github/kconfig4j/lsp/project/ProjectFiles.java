package io.github.kconfig4j.lsp.project;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.analysis.RealPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The files that people write for one tree: no build's outputs, and none of another tree's. */
final class ProjectFiles {
    private static final Set<String> TOOLS_FOLDERS =
            Set.of(".git", ".hg", ".svn", ".repo", ".cache", ".idea", ".gradle", ".venv", "node_modules");

    private final Homes homes;
    private final Home home;
    private final BuildContext context;
    private final Map<Path, Optional<Home>> byFolder = new HashMap<>();
    private final Map<Home, Boolean> byHome = new HashMap<>();

    ProjectFiles(Homes homes, Home home, BuildContext context) {
        this.homes = homes;
        this.home = home;
        this.context = context;
    }

    /** Whether a file belongs to this tree, or to none. */
    boolean owns(Path file) {
        return otherHome(file).isEmpty();
    }

    /** Returns the project of a file that has another tree, or that gives this tree another prefix. */
    Optional<Home> otherHome(Path file) {
        return byFolder.computeIfAbsent(
                requireNonNull(file.getParent()),
                folder -> homes.of(folder).filter(other -> !byHome.computeIfAbsent(other, this::isAlike)));
    }

    private boolean isAlike(Home other) {
        BuildContext its = other.equals(home) ? context : other.setup().context();
        return its.sourceTree().equals(context.sourceTree()) && its.prefix().equals(context.prefix());
    }

    /** Returns the files with a wanted name, whoever owns them. {@code wide} adds all of the editor's folder, for the sibling modules. */
    List<Path> list(boolean wide, Predicate<String> wanted, Runnable checkCancelled) {
        Set<Path> roots = new TreeSet<>(List.of(home.folder(), RealPath.of(context.sourceTree())));
        homes.workspaceAround(home.folder()).filter(unused -> wide).ifPresent(roots::add);
        List<Path> files = new ArrayList<>();
        for (Path root : roots) {
            if (roots.stream().noneMatch(outer -> !outer.equals(root) && root.startsWith(outer))) {
                walk(root, wanted, checkCancelled, files);
            }
        }
        files.sort(null);
        return files;
    }

    private static void walk(Path root, Predicate<String> wanted, Runnable checkCancelled, List<Path> files) {
        try {
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    checkCancelled.run();
                    return !folder.equals(root) && isMadeByTool(folder)
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() && wanted.test(String.valueOf(file.getFileName()))) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A name alone does not tell: Linux has sources in drivers/target and tools/build. */
    private static boolean isMadeByTool(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return TOOLS_FOLDERS.contains(name)
                || (name.equals("target") && Files.exists(folder.resolveSibling("pom.xml")))
                || (Files.exists(folder.resolve("CMakeCache.txt")) && !Files.exists(folder.resolve("CMakeLists.txt")));
    }
}
