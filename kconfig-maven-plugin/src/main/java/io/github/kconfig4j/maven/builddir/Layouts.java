package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.ModuleFolders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Reads a module's layout from Maven's model. */
public final class Layouts {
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

    private static final List<String> ARCHIVES = List.of(".jar", ".war", "-sources.jar", "-javadoc.jar", "-tests.jar");
    private static final String EAR_PLUGIN = "org.apache.maven.plugins:maven-ear-plugin";

    private Layouts() {}

    public static Layout of(MavenProject project) {
        Path basedir = BuildModule.folderOf(project);
        Path directory = BuildModule.buildDirectory(project);
        Build build = project.getBuild();
        List<Path> resources = new ArrayList<>();
        for (List<Resource> declared : List.of(build.getResources(), build.getTestResources())) {
            for (Resource resource : declared) {
                if (resource.getDirectory() != null) {
                    resources.add(basedir.resolve(resource.getDirectory()).normalize());
                }
            }
        }
        List<Path> sources = new ArrayList<>(resources);
        sources.add(basedir.resolve(build.getSourceDirectory()).normalize());
        sources.add(basedir.resolve(build.getTestSourceDirectory()).normalize());
        List<Path> packed = new ArrayList<>();
        if (project.getPlugin(ModuleFolders.WAR_PLUGIN) != null) {
            sources.add(ModuleFolders.webFiles(project));
            packed.add(ModuleFolders.explodedWar(project));
        }
        if (project.getPlugin(EAR_PLUGIN) != null) {
            ModuleFolders.folderInPom(project, EAR_PLUGIN, "workDirectory").ifPresent(packed::add);
        }
        List<Path> work = new ArrayList<>(packed);
        for (String name : WORK) {
            work.add(directory.resolve(name));
        }
        String finalName = ModuleFolders.finalName(project);
        for (String ending : ARCHIVES) {
            work.add(directory.resolve(finalName + ending).normalize());
        }
        return new Layout(
                project.getArtifactId(),
                basedir,
                directory,
                ModuleFolders.classFolders(project),
                work,
                packed,
                sources,
                resources);
    }
}
