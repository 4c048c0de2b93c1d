package io.github.kconfig4j.maven.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.builddir.RealPaths;
import io.github.kconfig4j.maven.project.Disk;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Gives a copy a git repository of its own, which answers as the user's does and cannot change it. */
final class GitFolder {
    private static final String POINTER = "gitdir:";

    private final Path workTree;

    /** The folder with the history, which linked work trees share. */
    private final Path common;

    private GitFolder(Path workTree, Path common) {
        this.workTree = workTree;
        this.common = common;
    }

    /** Returns the repository in whose work tree a real folder lies. */
    static Optional<GitFolder> around(Path folder) {
        for (Path above = folder; above != null; above = above.getParent()) {
            Path git = above.resolve(".git");
            if (Files.exists(git)) {
                Path own = Files.isDirectory(git)
                        ? git
                        : above.resolve(text(git).replaceFirst(POINTER, "").strip());
                return Optional.of(new GitFolder(above, RealPaths.of(own.resolve(text(own.resolve("commondir"))))));
            }
        }
        return Optional.empty();
    }

    private static String text(Path file) {
        return new String(Disk.contentOf(file), UTF_8).strip();
    }

    /** Has the repository copied, and the files that it tracks if the project is among them. */
    void addTo(Mirror mirror, Path pom) {
        if (Files.isRegularFile(common.resolve("HEAD"))) {
            mirror.copy(common);
        }
        List<Path> tracked = new ArrayList<>();
        for (String name : git(workTree, "ls-files", "-z").split("\0", -1)) {
            try {
                tracked.add(workTree.resolve(name));
            } catch (InvalidPathException notInThisLocale) {
                // It is linked, as an untracked file is.
            }
        }
        if (tracked.contains(pom)) {
            tracked.stream().filter(file -> !file.equals(workTree)).forEach(mirror::copyExactly);
        }
    }

    /** Keeps git from taking the mirror's links and new file times for changes. */
    void settle(Path mirror, List<Path> links) {
        Path copy = Mirror.in(mirror, common);
        if (!RealPaths.isFolder(copy) || !RealPaths.of(copy).startsWith(mirror)) {
            return;
        }
        StringBuilder patterns = new StringBuilder(text(common.resolve("info/exclude"))).append('\n');
        for (Path link : links) {
            if (link.startsWith(workTree)) {
                String name = workTree.relativize(link).toString().replace(File.separatorChar, '/');
                patterns.append('/')
                        .append(name.replaceAll("[^\\w/.-]", "\\\\$0"))
                        .append('\n');
            }
        }
        Path exclude = copy.resolve("info/exclude");
        if (RealPaths.of(exclude).startsWith(mirror)) {
            new OutputFiles().add(exclude, patterns.toString().getBytes(UTF_8)).write();
        }
        git(Mirror.in(mirror, workTree), "update-index", "-q", "--refresh");
    }

    /** Returns what git prints, which is nothing where it is not installed. */
    private static String git(Path folder, String... arguments) {
        List<String> command = new ArrayList<>(List.of("git"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        try (InputStream output = builder.start().getInputStream()) {
            return new String(output.readAllBytes(), UTF_8);
        } catch (IOException notInstalled) {
            return "";
        }
    }

    /** Whether a folder holds a repository's contents, which are large and never change. */
    static boolean isStore(Path folder) {
        return (folder.endsWith("objects") || folder.endsWith("lfs"))
                && Files.isRegularFile(folder.resolveSibling("HEAD"))
                && Files.isDirectory(folder.resolveSibling("refs"));
    }

    /** Makes a store that reads from the original. */
    static void borrow(Path store, Path copy) throws IOException {
        if (store.endsWith("lfs")) {
            Files.createSymbolicLink(copy, store);
        } else {
            Files.createDirectories(copy.resolve("pack"));
            Files.writeString(Files.createDirectories(copy.resolve("info")).resolve("alternates"), store + "\n");
        }
    }

    /** Returns the copy of a {@code .git} file, which names a repository that lies elsewhere. */
    static String redirected(Path file, UnaryOperator<Path> mirrored) {
        String text = text(file);
        Path target = Path.of(text.replaceFirst(POINTER, "").strip());
        return (text.startsWith(POINTER) && target.isAbsolute()
                        ? POINTER + " " + mirrored.apply(RealPaths.of(target))
                        : text)
                + "\n";
    }
}
