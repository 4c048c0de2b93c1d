package io.github.kconfig4j.maven;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.generate.Generator;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Has Maven fill in the parameters of a goal that is not running, so that they mean just what they will mean when it runs. */
record ConfiguredGoals(MavenPluginManager plugins, BuildPluginManager realms) {

    /**
     * Returns each active execution that generates, or else one with the plugin's own configuration. Those of another class
     * loader are left out, since that has its own instance of the extension.
     */
    List<Generator> generators(MavenSession session, MavenProject project) {
        return active(mojos(session, project, null));
    }

    /** Returns them all, with the classes of the goal that is running. */
    List<Generator> generators(MavenSession session, MavenProject project, MojoExecution running) {
        return active(mojos(
                session,
                project,
                running.getMojoDescriptor().getPluginDescriptor().getMojo("generate")));
    }

    /** Lets a goal, or the tree that it loads, ask for the values of other modules. */
    void resolveModulesFor(MavenSession session, MojoExecution running) {
        BuildSession.of(session)
                .lineups()
                .resolveWith(module -> generators(session, module, running).stream()
                        .filter(generator -> Files.exists(generator.top()))
                        .forEach(generator -> generator.generation().get().announce()));
    }

    private static List<Generator> active(List<Object> mojos) {
        List<Generator> generators = new ArrayList<>();
        for (Object each : mojos) {
            if (each instanceof GenerateMojo mojo && mojo.isActive()) {
                generators.add(mojo.generator());
            }
        }
        return generators;
    }

    /** Returns whether a -D option names a symbol or an edition of any module. */
    @SuppressWarnings("unchecked") // See ValuesMojo.
    boolean someModuleTakes(MavenSession session, String option, String value) {
        return BuildSession.of(session).graph().modules().stream()
                .flatMap(module -> mojos(session, module, null).stream())
                .anyMatch(goal -> goal instanceof BiPredicate<?, ?> takes
                        && ((BiPredicate<String, String>) takes).test(option, value));
    }

    private List<Object> mojos(MavenSession session, MavenProject project, @Nullable MojoDescriptor known) {
        Plugin plugin = OwnPlugin.of(project);
        if (plugin == null) {
            return List.of();
        } else if (OwnPlugin.generating(plugin).isEmpty()) {
            return List.of(configure(session, project, plugin, "default-cli", plugin.getConfiguration(), known));
        }
        return OwnPlugin.generating(plugin).stream()
                .map(each -> configure(session, project, plugin, each.getId(), each.getConfiguration(), known))
                .toList();
    }

    private Object configure(
            MavenSession session,
            MavenProject project,
            Plugin plugin,
            String id,
            @Nullable Object inPom,
            @Nullable MojoDescriptor known) {
        MavenSession own = session.clone();
        own.setCurrentProject(project);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try {
            MojoDescriptor goal = known != null
                    ? known
                    : plugins.getMojoDescriptor(
                            plugin, "generate", project.getRemotePluginRepositories(), session.getRepositorySession());
            thread.setContextClassLoader(realms.getPluginRealm(own, goal.getPluginDescriptor()));
            MojoExecution execution = new MojoExecution(goal, id, MojoExecution.Source.LIFECYCLE);
            execution.setConfiguration(
                    withDefaults(goal, (Xpp3Dom) inPom, expression -> isSet(expression, session, project)));
            Object mojo = plugins.getConfiguredMojo(org.apache.maven.plugin.Mojo.class, own, execution);
            plugins.releaseMojo(mojo, execution);
            return mojo;
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new KconfigException(
                    Diagnostic.error("pom", Location.of(project.getFile().toString()), String.valueOf(e.getMessage())));
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static Xpp3Dom withDefaults(MojoDescriptor goal, @Nullable Xpp3Dom inPom, Predicate<String> isSet) {
        Xpp3Dom all = new Xpp3Dom("configuration");
        for (org.apache.maven.plugin.descriptor.Parameter parameter : goal.getParameters()) {
            PlexusConfiguration declared = goal.getMojoConfiguration().getChild(parameter.getName(), false);
            Xpp3Dom written = inPom == null ? null : inPom.getChild(parameter.getName());
            Xpp3Dom merged = Xpp3Dom.mergeXpp3Dom(
                    written == null ? null : new Xpp3Dom(written), declared == null ? null : domOf(declared), true);
            // Maven spends time on each parameter that it is handed, even one that stays empty.
            if (merged != null
                    && (written != null
                            || merged.getAttribute("default-value") != null
                            || isSet.test(String.valueOf(merged.getValue())))) {
                all.addChild(merged);
            }
        }
        return all;
    }

    private static boolean isSet(String expression, MavenSession session, MavenProject project) {
        String name = expression.startsWith("${") ? expression.substring(2, expression.length() - 1) : "";
        return !name.startsWith("kconfig.")
                || session.getUserProperties().containsKey(name)
                || session.getSystemProperties().containsKey(name)
                || project.getProperties().containsKey(name);
    }

    private static Xpp3Dom domOf(PlexusConfiguration declared) {
        Xpp3Dom element = new Xpp3Dom(declared.getName());
        String property = declared.getValue(null);
        String usual = declared.getAttribute("default-value", null);
        if (property != null) {
            element.setValue(property);
        }
        if (usual != null) {
            element.setAttribute("default-value", usual);
        }
        return element;
    }
}
