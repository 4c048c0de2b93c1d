package io.github.kconfig4j.maven.shipping;

import io.github.kconfig4j.archives.walk.Signatures;
import io.github.kconfig4j.maven.builddir.MatrixFolder;
import io.github.kconfig4j.maven.builddir.RealPaths;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Finds a module's archives: those that are attached, and those in its build directory. */
final class ModuleArchives {
    /** They hold other builds' results: those of the matrix, and those that Maven 4 keeps of all modules. */
    private static final List<String> OTHERS = List.of(BuildModule.CACHE, MatrixFolder.NAME, "project-local-repo");

    private ModuleArchives() {}

    static List<Path> of(MavenProject project, MavenSession session) {
        Path directory = BuildModule.buildDirectory(project);
        ModuleGraph graph = BuildSession.of(session).graph();
        // What ships of the class folders is in an archive, and is looked into there.
        Set<Path> passedOver = new HashSet<>(ModuleFolders.classFolders(project));
        OTHERS.forEach(name -> passedOver.add(directory.resolve(name)));
        passedOver.add(session.getRepositorySession()
                .getLocalRepository()
                .getBasedir()
                .toPath()
                .toAbsolutePath()
                .normalize());
        Set<Path> found =
                new TreeSet<>(in(directory, folder -> passedOver.contains(folder) || graph.isBuildDirectory(folder)));
        if (graph.sharesBuildDirectory(project)) {
            found.removeIf(file -> !String.valueOf(directory.relativize(file).getName(0))
                    .startsWith(ModuleFolders.finalName(project)));
        }
        attached(project).filter(Signatures::isArchive).forEach(found::add);
        return List.copyOf(found);
    }

    /** Returns the names of the attached archives that are of a kind which the check cannot open. */
    static List<String> unopened(MavenProject project) {
        return attached(project)
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.matches(".*\\.(tar\\.(xz|zst|snappy)|txz|7z|deb|rpm)"))
                .toList();
    }

    private static Stream<Path> attached(MavenProject project) {
        return Stream.concat(Stream.of(project.getArtifact()), project.getAttachedArtifacts().stream())
                .flatMap(artifact -> Stream.ofNullable(artifact.getFile()))
                .map(file -> file.toPath().toAbsolutePath().normalize());
    }

    /** It enters no linked folder, and none that holds a project or a repository, as a release or a plugin's tests leave them. */
    static List<Path> in(Path folder, Predicate<Path> isPassedOver) {
        List<Path> found = new ArrayList<>();
        for (Path entry : Disk.list(folder)) {
            if (!RealPaths.isFolder(entry)) {
                if (Signatures.hasArchiveName(entry.toString()) && Files.isRegularFile(entry)) {
                    found.add(entry);
                }
            } else if (!isPassedOver.test(entry)
                    && !Files.exists(entry.resolve("pom.xml"))
                    && !Files.exists(entry.resolve("_remote.repositories"))) {
                found.addAll(in(entry, isPassedOver));
            }
        }
        return found;
    }
}
