package io.github.kconfig4j.maven.matrix;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.builddir.Eraser;
import io.github.kconfig4j.maven.builddir.Leftovers;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Sets aside what the user's own builds left, so that each build of a matrix starts clean, and puts it back at the end. */
final class BuildFolders implements AutoCloseable {
    static final String ASIDE = ".own-build";

    private final BuildSession build;
    private final List<MavenProject> projects;

    /** What the builds read, and that may lie in a build directory. */
    private final List<Path> inputs = new ArrayList<>();

    BuildFolders(MavenSession session, MatrixTrees trees) {
        build = BuildSession.of(session);
        projects = build.graph().modules().stream()
                .filter(BuildFolders::isOwnFolder)
                .toList();
        Stream.of(
                        session.getRequest().getLocalRepositoryPath(),
                        session.getRequest().getUserSettingsFile(),
                        session.getRequest().getGlobalSettingsFile(),
                        session.getRequest().getUserToolchainsFile())
                .filter(Objects::nonNull)
                .forEach(file -> inputs.add(file.toPath().toAbsolutePath().normalize()));
        for (MatrixTrees.Tree tree : trees.all()) {
            inputs.addAll(tree.kconfig().files().values());
            inputs.addAll(tree.values().layers.files());
            Leftovers.spare(build, List.of(tree.values().tree.backups()));
        }
        // A matrix that was killed could not put things back.
        for (MavenProject project : projects) {
            if (Files.exists(aside(project))) {
                contents(project).forEach(Eraser::deleteTree);
                merge(aside(project), BuildModule.buildDirectory(project));
            }
        }

        try {
            for (MavenProject project : projects) {
                for (Path entry : contents(project)) {
                    move(
                            entry,
                            aside(project)
                                    .resolve(BuildModule.buildDirectory(project).relativize(entry)));
                }
            }
        } catch (UncheckedIOException e) {
            restore();
            throw e;
        }
    }

    /** Whether the build directory holds none of the module's sources. */
    static boolean isOwnFolder(MavenProject project) {
        return !project.getBasedir().toPath().startsWith(BuildModule.buildDirectory(project));
    }

    private static Path aside(MavenProject project) {
        return BuildModule.buildDirectory(project).resolve(MatrixResults.FOLDER).resolve(ASIDE);
    }

    private List<Path> contents(MavenProject project) {
        Path directory = BuildModule.buildDirectory(project);
        return Stream.concat(Leftovers.everything(project, build).stream(), Stream.of(Leftovers.stateFile(project)))
                .map(Path::normalize)
                .filter(entry -> entry.startsWith(directory) && !entry.equals(directory))
                .filter(entry -> inputs.stream().noneMatch(input -> input.startsWith(entry) && Files.exists(input)))
                .toList();
    }

    /** Deletes what a build of the matrix left. */
    void clear() {
        projects.forEach(project -> contents(project).forEach(Eraser::deleteTree));
    }

    @Override
    public void close() {
        clear();
        restore();
    }

    private void restore() {
        for (MavenProject project : projects) {
            merge(aside(project), BuildModule.buildDirectory(project));
            Path results = BuildModule.buildDirectory(project).resolve(MatrixResults.FOLDER);
            if (Disk.list(results).isEmpty()) {
                Eraser.delete(results);
            }
        }
    }

    /** Moves what the target lacks, and deletes the rest. */
    private static void merge(Path source, Path target) {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            move(source, target);
        } else if (Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(target)) {
            Disk.list(source).forEach(entry -> merge(entry, target.resolve(entry.getFileName())));
        }
        Eraser.deleteTree(source);
    }

    private static void move(Path source, Path target) {
        try {
            if (Files.exists(source, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.move(source, target);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot move " + source + " to " + target + ": " + e, e);
        }
    }
}
