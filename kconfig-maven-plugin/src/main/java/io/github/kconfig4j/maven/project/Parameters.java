package io.github.kconfig4j.maven.project;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of a goal that is not running. */
public final class Parameters {
    private Parameters() {}

    /** Returns the text of a parameter's element, or else of its property, in the order in which Maven looks. */
    public static Optional<String> textOf(
            @Nullable Xpp3Dom element, String property, MavenProject project, MavenSession session) {
        return Stream.of(
                        element == null ? null : element.getValue(),
                        session.getUserProperties().getProperty(property),
                        session.getSystemProperties().getProperty(property),
                        project.getProperties().getProperty(property))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Returns the configuration of the execution which runs the goal, the default one if it does; it includes the plugin's own. */
    static @Nullable Xpp3Dom ofGoal(MavenProject project, String key, String goal) {
        Plugin plugin = project.getPlugin(key);
        if (plugin == null) {
            return null;
        }
        List<PluginExecution> running = plugin.getExecutions().stream()
                .filter(each -> each.getGoals().contains(goal) && !"none".equals(each.getPhase()))
                .toList();
        return running.stream()
                .filter(each -> each.getId().equals("default-" + goal))
                .findFirst()
                .or(() -> running.stream().findFirst())
                .map(each -> (Xpp3Dom) each.getConfiguration())
                .orElse(null);
    }

    static @Nullable Xpp3Dom child(@Nullable Xpp3Dom parent, String name) {
        return parent == null ? null : parent.getChild(name);
    }
}
