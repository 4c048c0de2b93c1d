package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds and deletes what a build with other values left in a module. */
public final class Leftovers {

    public static final String MATRIX_FOLDER = "kconfig-matrix";

    private static final Logger LOG = LoggerFactory.getLogger(Leftovers.class);
    private static final int NAMES_SHOWN = 8;

    /** What the compiler, dependency and Javadoc plugins keep in the build directory. */
    private static final List<String> WORK = List.of(
            "generated-sources/annotations",
            "generated-test-sources/test-annotations",
            "maven-status",
            "kotlin-ic",
            "dependency-maven-plugin-markers",
            "apidocs",
            "reports/apidocs",
            "maven-javadoc-plugin-stale-data.txt");

    private Leftovers() {}

    /** Returns the archives and working files of Maven's own plugins, apart from the class folders. */
    static List<Path> ofUsualPlugins(MavenProject project) {
        Path directory = BuildModule.buildDirectory(project);
        List<Path> all = new ArrayList<>(WORK.stream().map(directory::resolve).toList());
        Stream.of(".jar", ".war", "-sources.jar", "-javadoc.jar", "-tests.jar")
                .forEach(ending -> all.add(directory.resolve(ModuleFolders.finalName(project) + ending)));
        if (project.getPlugin(ModuleFolders.WAR_PLUGIN) != null) {
            all.add(ModuleFolders.explodedWar(project));
        }
        return all;
    }

    /** Returns all in the build directory but backups, caches, the matrix's results and other modules' directories. */
    public static List<Path> everything(MavenProject project, BuildSession build) {
        Path directory = BuildModule.buildDirectory(project);
        List<Path> kept = new ArrayList<>(spared(build).files);
        Stream.of("kconfig/previous", "kconfig-cache", MATRIX_FOLDER)
                .map(directory::resolve)
                .forEach(kept::add);
        build.graph().modules().stream()
                .map(BuildModule::buildDirectory)
                .filter(other -> !directory.startsWith(other))
                .forEach(kept::add);
        List<Path> all = new ArrayList<>();
        if (project.getBasedir().toPath().startsWith(directory)) {
            all.addAll(ofUsualPlugins(project));
        } else {
            addAllBut(kept, directory, all);
        }
        all.addAll(ModuleFolders.classFolders(project));
        return all;
    }

    private static void addAllBut(List<Path> kept, Path folder, List<Path> all) {
        for (Path entry : Disk.list(folder)) {
            if (kept.stream().noneMatch(each -> each.startsWith(entry) && Files.exists(each))) {
                all.add(entry);
            } else if (!kept.contains(entry)) {
                addAllBut(kept, entry, all);
            }
        }
    }

    /** Says what went. A path outside the build directory is passed over: a POM may point one at files that people wrote. */
    public static synchronized void delete(MavenProject project, List<Path> paths) {
        Path directory = BuildModule.buildDirectory(project);
        List<String> names = new ArrayList<>();
        for (Path path : paths) {
            if (path.normalize().startsWith(directory) && !path.normalize().equals(directory)) {
                if (Eraser.deleteTree(path)) {
                    names.add(directory.relativize(path).toString());
                }
            } else if (ModuleFolders.classFolders(project).contains(path)) {
                Disk.find(path, ".class").forEach(Eraser::delete);
            }
        }
        if (!names.isEmpty()) {
            LOG.info(
                    "Deleted what other values may have left in {} of {}: {}{}",
                    directory.getFileName(),
                    project.getArtifactId(),
                    String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size()))),
                    names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
        }
    }

    /** Returns the folders whose files the resources plugin copies, or copied under other values. */
    static List<Path> resourceFolders(MavenProject project, List<Path> ofFeatures) {
        List<Path> folders = new ArrayList<>();
        Stream.concat(project.getResources().stream(), project.getTestResources().stream())
                .forEach(each -> folders.add(project.getBasedir().toPath().resolve(each.getDirectory())));
        folders.addAll(ofFeatures);
        folders.addAll(Disk.list(BuildModule.buildDirectory(project).resolve("generated-resources")));
        return folders;
    }

    /** A class folder outside the build directory may hold files that people wrote, so only the known copies go. */
    public static void deleteCopiedResources(MavenProject project, List<Path> ofFeatures) {
        List<Path> originals = resourceFolders(project, ofFeatures);
        for (Path classes : ModuleFolders.classFolders(project)) {
            if (!classes.normalize().startsWith(BuildModule.buildDirectory(project))
                    && originals.stream().noneMatch(each -> each.normalize().startsWith(classes.normalize()))) {
                originals.forEach(folder ->
                        Disk.find(folder, "").forEach(file -> Eraser.delete(classes.resolve(folder.relativize(file)))));
            }
        }
    }

    private static final class Spared {
        final Set<Path> files = ConcurrentHashMap.newKeySet();
    }

    private static Spared spared(BuildSession build) {
        return build.single(Spared.class, Spared::new);
    }

    /** Names what a switch must not delete: the layers of values, and where goals keep the files that they replace. */
    public static void spare(BuildSession build, List<Path> files) {
        spared(build).files.addAll(files);
    }

    /** Their classes hold copies of the module's constants, and their archives may hold the module. None has begun to build. */
    public static void clearDependentsOf(MavenProject project, BuildSession build, boolean whole) {
        for (MavenProject other : build.graph().dependentsOf(List.of(project))) {
            if (build.isFirst("cleared", other.getBasedir(), whole)) {
                delete(other, whole ? everything(other, build) : ofUsualPlugins(other));
                delete(other, ModuleFolders.classFolders(other));
            }
        }
    }

    public static Path stateFile(MavenProject project) {
        return BuildModule.cacheDirectory(project).resolve("edition.state");
    }
}
