package io.github.kconfig4j.maven.matrix;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.builddir.Layout;
import io.github.kconfig4j.maven.builddir.Layouts;
import io.github.kconfig4j.maven.builddir.RealPaths;
import io.github.kconfig4j.maven.builddir.ScratchFolder;
import io.github.kconfig4j.maven.project.BuildSession;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.project.ProjectBuildingResult;

/** Makes a fresh copy of the project for each build of a matrix, so that none touches the user's own files. */
final class ProjectCopies implements AutoCloseable {
    private static final List<String> FOLDER_PROPERTIES = List.of(
            "maven.multiModuleProjectDirectory",
            "user.dir",
            "env.PWD",
            "session.topDirectory",
            "session.rootDirectory");

    private final MavenSession session;
    private final ProjectBuilder builder;
    private final Mirror mirror;
    private final Optional<GitFolder> git;
    private final ScratchFolder scratch;
    private final Map<Path, String> buildDirectories = new LinkedHashMap<>();

    /** One copy. */
    record Copy(Path root) {
        Path of(Path original) {
            Path path = original.toAbsolutePath().normalize();
            return Mirror.in(root, Files.isDirectory(path) ? RealPaths.of(path) : Mirror.itself(path));
        }

        /** Names the user's files in place of the copy's, which will be gone. */
        String withOriginalPaths(String text) {
            return text.replace(root + File.separator, File.separator);
        }
    }

    ProjectCopies(MavenSession session, MatrixTrees trees, ProjectBuilder builder) {
        this.session = session;
        this.builder = builder;
        Path pom = Mirror.itself(
                session.getRequest().getPom().toPath().toAbsolutePath().normalize());
        mirror = new Mirror(requireNonNull(pom.getRoot()));
        for (MavenProject module : BuildSession.of(session).graph().modules()) {
            add(Layouts.of(module));
            Neighbours.namedBy(module).forEach(mirror::copy);
        }
        mirror.link(
                session.getRepositorySession().getLocalRepository().getBasedir().toPath());
        for (MatrixTrees.Tree tree : trees.all()) {
            mirror.need(requireNonNull(tree.values().tree.settings().top().getParent()));
            tree.kconfig().files().values().forEach(mirror::need);
            tree.values().layers.files().forEach(mirror::need);
        }

        git = GitFolder.around(pom);
        git.ifPresent(found -> found.addTo(mirror, pom));
        scratch = new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")));
    }

    private void add(Layout module) {
        if (RealPaths.of(module.basedir()).startsWith(RealPaths.of(module.directory()))) {
            throw new IllegalArgumentException("The build directory of " + module.name()
                    + " holds the module itself; give it a folder of its own, such as target");
        }
        mirror.copy(module.basedir());
        mirror.leaveOut(module.directory());
        module.classFolders().stream()
                .filter(each -> !each.startsWith(module.directory()))
                .forEach(mirror::copy);
        for (Path folder : module.packedFolders()) {
            boolean inPlace = module.sources().stream().anyMatch(each -> each.startsWith(folder));
            mirror.leaveOut(inPlace ? folder.resolve("WEB-INF/classes") : folder);
        }
    }

    /** Returns those of the copy, each with the name of a module that uses it. */
    Map<Path, String> buildDirectories() {
        return buildDirectories;
    }

    /** Deletes the copy before it. */
    Copy fresh(Map<String, String> options) {
        Copy copy = new Copy(scratch.fresh());
        List<Path> links = mirror.make(copy.root);
        git.ifPresent(found -> found.settle(copy.root, links));
        if (buildDirectories.isEmpty()) {
            check(copy, options);
        }
        return copy;
    }

    /** Has Maven read the copy's POMs, since one may name a folder by an absolute path. */
    private void check(Copy copy, Map<String, String> options) {
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        Properties user = moved(session.getUserProperties(), copy);
        user.putAll(options);
        request.setUserProperties(user).setSystemProperties(moved(session.getSystemProperties(), copy));
        List<ProjectBuildingResult> results;
        try {
            results = builder.build(
                    List.of(copy.of(session.getRequest().getPom().toPath()).toFile()),
                    session.getRequest().isRecursive(),
                    request);
        } catch (ProjectBuildingException e) {
            throw new IllegalArgumentException(
                    "Maven cannot read the copy of the project: "
                            + copy.withOriginalPaths(String.valueOf(e.getMessage())),
                    e);
        }
        for (ProjectBuildingResult result : results) {
            Layout module = Layouts.of(result.getProject());
            buildDirectories.putIfAbsent(module.directory(), module.name());
            List<Path> written = new ArrayList<>(List.of(module.directory()));
            written.addAll(module.classFolders());
            written.addAll(module.packedFolders());
            for (Path folder : written) {
                if (!RealPaths.of(folder).startsWith(copy.root)) {
                    throw new IllegalArgumentException(
                            "A copy of " + module.name() + " would still build in " + RealPaths.of(folder)
                                    + ", where your own build is. Let the POM name that folder from ${project.basedir}, at least in a profile for the matrix.");
                }
            }
        }
    }

    private static Properties moved(Properties original, Copy copy) {
        Properties moved = new Properties();
        moved.putAll(original);
        for (String name : FOLDER_PROPERTIES) {
            moved.computeIfPresent(
                    name,
                    (unused, folder) -> copy.of(Path.of(folder.toString())).toString());
        }
        return moved;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
