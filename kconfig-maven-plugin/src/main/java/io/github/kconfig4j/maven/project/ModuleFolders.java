package io.github.kconfig4j.maven.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Reads from a module's POM where Maven's own plugins work. */
public final class ModuleFolders {
    public static final String WAR_PLUGIN = "org.apache.maven.plugins:maven-war-plugin";

    private ModuleFolders() {}

    public static List<Path> classFolders(MavenProject project) {
        return List.of(
                Path.of(project.getBuild().getOutputDirectory()).normalize(),
                Path.of(project.getBuild().getTestOutputDirectory()).normalize());
    }

    public static Path explodedWar(MavenProject project) {
        return folderInPom(project, WAR_PLUGIN, "webappDirectory")
                .orElse(BuildModule.buildDirectory(project).resolve(finalName(project)));
    }

    public static Optional<Path> folderInPom(MavenProject project, String pluginKey, String parameter) {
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

    public static String finalName(MavenProject project) {
        return expand(project.getBuild().getFinalName(), project);
    }

    /** Maven fills in the properties that we set, such as the edition, only when it configures a goal. */
    public static String expand(String text, MavenProject project) {
        return !text.contains("${")
                ? text
                : Pattern.compile("\\$\\{([^}]+)}")
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                project.getProperties().getProperty(found.group(1), found.group())));
    }

    /** Returns the folder of the module's own web files. */
    public static Path webFiles(MavenProject project) {
        return folderInPom(project, WAR_PLUGIN, "warSourceDirectory")
                .orElse(BuildModule.folderOf(project).resolve("src/main/webapp"));
    }
}
