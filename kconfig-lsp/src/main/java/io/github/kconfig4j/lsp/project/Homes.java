package io.github.kconfig4j.lsp.project;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.analysis.RealPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the project that a file belongs to. */
final class Homes {
    private static final String MAVEN_CONTEXTS = "target/kconfig";
    private static final List<String> CONTEXT_FOLDERS = List.of("", MAVEN_CONTEXTS, "build");

    /** The folders that are open in the editor, with links resolved. */
    volatile List<Path> workspace = List.of();

    /** The user's own choice of a context, or of its folder. */
    volatile String setting = "";

    /** The source trees of the contexts met so far. One may lie far from its application, as Zephyr's does. */
    private final Map<Path, Home> bySourceTree = new ConcurrentHashMap<>();

    private final Set<Home> modules = ConcurrentHashMap.newKeySet();

    void remember(Home home, Path sourceTree) {
        bySourceTree.put(sourceTree, recorded(sourceTree).orElse(home));
    }

    /** Remembers the contexts of Maven's modules, since a tree that they share lies in none of their folders. */
    void findModules() {
        workspace.forEach(this::findModules);
    }

    private void findModules(Path folder) {
        Path context = folder.resolve(MAVEN_CONTEXTS).resolve(BuildContext.FILE_NAME);
        Home module = new Home(folder, context);
        if (!Files.isRegularFile(context)) {
            modules.remove(module);
        } else if (modules.add(module)) {
            Home.Setup setup = module.setup();
            if (setup.recorded()) {
                remember(module, RealPath.of(setup.context().sourceTree()));
            }
        }
        Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted()
                .map(folder::resolve)
                .filter(child -> Files.isDirectory(child, NOFOLLOW_LINKS) && Files.exists(child.resolve("pom.xml")))
                .forEach(this::findModules);
    }

    Optional<Path> workspaceAround(Path file) {
        return workspace.stream().filter(file::startsWith).max(Comparator.comparingInt(Path::getNameCount));
    }

    /** Returns nothing if there is neither a context nor a top file for this folder's files. */
    Optional<Home> of(Path folder) {
        return chosen().or(() -> nearest(folder)).or(() -> remembered(folder)).or(() -> outermost(folder));
    }

    private Optional<Home> chosen() {
        if (setting.isBlank()) {
            return Optional.empty();
        }
        Path base = workspace.isEmpty() ? RealPath.of(Path.of("")) : workspace.get(0);
        Path named = base.resolve(setting).normalize();
        return Optional.of(new Home(base, Files.isDirectory(named) ? named.resolve(BuildContext.FILE_NAME) : named));
    }

    private Optional<Home> nearest(Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            for (String below : CONTEXT_FOLDERS) {
                Path context = folder.resolve(below).resolve(BuildContext.FILE_NAME);
                if (Files.isRegularFile(context)) {
                    return Optional.of(new Home(folder, context));
                }
            }
            Path top = folder.resolve(Home.MAVEN_TOP);
            if (Files.isRegularFile(top)) {
                // A module below may have left a context for this very tree.
                return Optional.of(recorded(requireNonNull(top.getParent())).orElse(new Home(folder, null)));
            }
        }
        return Optional.empty();
    }

    private Optional<Home> remembered(Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            Optional<Home> home = recorded(folder);
            if (home.isPresent()) {
                return home;
            }
        }
        return Optional.empty();
    }

    private Optional<Home> recorded(Path sourceTree) {
        return Optional.ofNullable(bySourceTree.get(sourceTree))
                .filter(home -> Files.exists(requireNonNull(home.contextFile())));
    }

    /** Every folder of a large tree has a Kconfig file, and the top one is the highest. */
    private Optional<Home> outermost(Path start) {
        Home found = null;
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            boolean hasTop = Files.isRegularFile(folder.resolve(Home.PLAIN_TOP));
            found = hasTop ? new Home(folder, null) : found;
            if (found != null && workspace.contains(folder)) {
                break;
            }
        }
        return Optional.ofNullable(found);
    }
}
