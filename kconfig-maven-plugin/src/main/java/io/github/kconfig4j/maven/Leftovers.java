package io.github.kconfig4j.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds and deletes what a build with other values left in a module. */
final class Leftovers {
    static final String WAR_PLUGIN = "org.apache.maven.plugins:maven-war-plugin";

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

    static List<Path> classFolders(MavenProject project) {
        return List.of(
                Path.of(project.getBuild().getOutputDirectory()),
                Path.of(project.getBuild().getTestOutputDirectory()));
    }

    /** Returns the archives and working files of Maven's own plugins, apart from the class folders. */
    static List<Path> ofUsualPlugins(MavenProject project) {
        Path directory = BuildModule.buildDirectory(project);
        List<Path> all = new ArrayList<>(WORK.stream().map(directory::resolve).toList());
        Stream.of(".jar", ".war", "-sources.jar", "-javadoc.jar", "-tests.jar")
                .forEach(ending -> all.add(directory.resolve(finalName(project) + ending)));
        if (project.getPlugin(WAR_PLUGIN) != null) {
            all.add(explodedWar(project));
        }
        return all;
    }

    /** Returns all in the build directory but backups, caches, the matrix's results and other modules' directories. */
    static List<Path> everything(MavenProject project, Reactor reactor) {
        Path directory = BuildModule.buildDirectory(project);
        List<Path> kept = new ArrayList<>(reactor.spared);
        Stream.of("kconfig/previous", "kconfig-cache", MatrixResults.FOLDER)
                .map(directory::resolve)
                .forEach(kept::add);
        reactor.modules().stream()
                .map(BuildModule::buildDirectory)
                .filter(other -> !directory.startsWith(other))
                .forEach(kept::add);
        List<Path> all = new ArrayList<>();
        if (project.getBasedir().toPath().startsWith(directory)) {
            all.addAll(ofUsualPlugins(project));
        } else {
            addAllBut(kept, directory, all);
        }
        all.addAll(classFolders(project));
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
    static synchronized void delete(MavenProject project, List<Path> paths) {
        Path directory = BuildModule.buildDirectory(project);
        List<String> names = new ArrayList<>();
        for (Path path : paths) {
            if (path.normalize().startsWith(directory) && !path.normalize().equals(directory)) {
                if (Disk.deleteTree(path)) {
                    names.add(directory.relativize(path).toString());
                }
            } else if (classFolders(project).contains(path)) {
                Disk.find(path, ".class").forEach(Disk::delete);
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
    static List<Path> resourceFolders(MavenProject project, List<ChosenFeature> features) {
        List<Path> folders = new ArrayList<>();
        Stream.concat(project.getResources().stream(), project.getTestResources().stream())
                .forEach(each -> folders.add(project.getBasedir().toPath().resolve(each.getDirectory())));
        features.forEach(each -> folders.addAll(each.parts("resources", "test/resources")));
        folders.addAll(Disk.list(BuildModule.buildDirectory(project).resolve("generated-resources")));
        return folders;
    }

    /** A class folder outside the build directory may hold files that people wrote, so only the known copies go. */
    static void deleteCopiedResources(MavenProject project, List<ChosenFeature> features) {
        List<Path> originals = resourceFolders(project, features);
        for (Path classes : classFolders(project)) {
            if (!classes.normalize().startsWith(BuildModule.buildDirectory(project))
                    && originals.stream().noneMatch(each -> each.normalize().startsWith(classes.normalize()))) {
                originals.forEach(folder ->
                        Disk.find(folder, "").forEach(file -> Disk.delete(classes.resolve(folder.relativize(file)))));
            }
        }
    }

    static Path explodedWar(MavenProject project) {
        return folderInPom(project, WAR_PLUGIN, "webappDirectory")
                .orElse(BuildModule.buildDirectory(project).resolve(finalName(project)));
    }

    static Optional<Path> folderInPom(MavenProject project, String pluginKey, String parameter) {
        Plugin plugin = project.getPlugin(pluginKey);
        return Stream.concat(
                        plugin.getExecutions().stream().map(PluginExecution::getConfiguration),
                        Stream.of(plugin.getConfiguration()))
                .map(all -> all instanceof Xpp3Dom parameters ? parameters.getChild(parameter) : null)
                .filter(element -> element != null && element.getValue() != null)
                .findFirst()
                .map(element -> project.getBasedir()
                        .toPath()
                        .resolve(expand(element.getValue(), project))
                        .normalize());
    }

    private static String finalName(MavenProject project) {
        return expand(project.getBuild().getFinalName(), project);
    }

    /** Maven fills in the properties that we set, such as the edition, only when it configures a goal. */
    static String expand(String text, MavenProject project) {
        return Pattern.compile("\\$\\{([^}]+)}")
                .matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(project.getProperties().getProperty(found.group(1), found.group())));
    }
}
