package io.github.kconfig4j.maven.project;

import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Finds this plugin in Maven's model. */
public final class OwnPlugin {
    public static final String KEY = "io.github.kconfig4j:kconfig-maven-plugin";

    private OwnPlugin() {}

    public static @Nullable Plugin of(MavenProject project) {
        return project.getBuildPlugins().stream()
                .filter(plugin -> plugin.getKey().equals(KEY))
                .findFirst()
                .orElse(null);
    }

    /** Returns the executions that generate outputs as part of the module's build. */
    public static List<PluginExecution> generating(Plugin plugin) {
        return plugin.getExecutions().stream()
                .filter(each -> !"none".equals(each.getPhase())
                        && each.getGoals().stream().anyMatch(goal -> goal.startsWith("generate")))
                .toList();
    }

    public static boolean isExtensionIn(MavenProject project) {
        Plugin plugin = of(project);
        return plugin != null && plugin.isExtensions();
    }

    public static boolean runs(MojoExecution execution) {
        return execution.getPlugin().getKey().equals(KEY);
    }
}
