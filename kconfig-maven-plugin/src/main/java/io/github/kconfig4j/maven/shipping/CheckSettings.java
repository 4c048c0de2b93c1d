package io.github.kconfig4j.maven.shipping;

import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.maven.project.Parameters;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The parameters of the check.
 *
 * @param unchecked the archives to pass over, by their names or the ends of those; {@code *} stands for any text
 */
public record CheckSettings(boolean isOn, List<String> unchecked) {
    public static final String ON = "kconfig.checkArchives";
    public static final String UNCHECKED = "kconfig.uncheckedArchives";

    /** The switch comes as text, since Maven takes a slip of the keys for false, in silence. */
    public static CheckSettings of(String on, List<String> unchecked) {
        if (!on.matches("true|false")) {
            throw new IllegalArgumentException(ON + " is true or false, not '" + on + "'");
        }
        return new CheckSettings(on.equals("true"), unchecked);
    }

    /** Reads them as Maven would for the goal, for a module that need not even declare the plugin. */
    public static CheckSettings of(MavenProject project, MavenSession session) {
        List<String> on = parameter(ON, project, session);
        return of(on.isEmpty() ? "true" : String.join(",", on), parameter(UNCHECKED, project, session));
    }

    private static List<String> parameter(String property, MavenProject project, MavenSession session) {
        Plugin plugin = OwnPlugin.of(project);
        Xpp3Dom element = plugin != null && plugin.getConfiguration() instanceof Xpp3Dom all
                ? all.getChild(property.substring("kconfig.".length()))
                : null;
        return Parameters.textOf(element, property, project, session)
                .map(each -> Stream.of(each.split(",", -1)))
                .orElseGet(() -> element == null
                        ? Stream.empty()
                        : Stream.of(element.getChildren()).map(Xpp3Dom::getValue))
                .filter(Objects::nonNull)
                .map(each -> ModuleFolders.expand(each, project).strip())
                .toList();
    }

    boolean skips(String archive) {
        return unchecked.stream()
                .filter(Objects::nonNull)
                .anyMatch(name -> archive.matches("(?s)(.*/)?"
                        + Stream.of(name.strip().split("\\*+", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*"))));
    }
}
