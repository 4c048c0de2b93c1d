package io.github.kconfig4j.maven;

import io.github.kconfig4j.diagnostic.KconfigException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The build extension. It resolves each module's values before the build starts, so that features can take dependencies and
 * modules with them, and so that nothing made from other values survives. It is declared in components.xml, since Maven
 * 3.8 cannot read the annotations of a Java 17 class.
 */
public class EditionExtension extends AbstractMavenLifecycleParticipant {
    @Inject
    private MavenPluginManager plugins;

    @Inject
    private BuildPluginManager realms;

    /** Maven fills the fields. */
    public EditionExtension() {}

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        RequestedGoals goals = new RequestedGoals(
                session.getGoals().isEmpty()
                        ? List.of(Objects.toString(session.getCurrentProject().getDefaultGoal(), "")
                                .split("\\s+"))
                        : session.getGoals());
        if (!goals.needValues()) {
            return;
        }
        Reactor reactor = Reactor.of(session);
        try {
            reactor.modules().forEach(project -> plan(project, session, goals));
            List<MavenProject> leftOut = new Pruning(session, reactor).run(goals.mayPublish());
            reactor.plans().forEach(PlannedModule::changeModel);
            reactor.observe(event -> follow(event, goals, leftOut));
        } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
            throw new MavenExecutionException(e.getMessage(), (Throwable) null);
        }
    }

    private void plan(MavenProject project, MavenSession session, RequestedGoals goals) {
        Plugin plugin = ConfiguredGoals.pluginOf(project);
        if (plugin == null
                || !plugin.isExtensions()
                || (ConfiguredGoals.generating(plugin).isEmpty() && !goals.generate() && !declaresFeatures(plugin))) {
            return;
        }
        boolean selected = session.getProjects().contains(project);
        for (Object goal : new ConfiguredGoals(plugins, realms).generators(session, project)) {
            // One from another class loader has its own instance of this extension.
            if (goal instanceof GenerateMojo mojo && mojo.isActive() && (selected || mojo.namesModules())) {
                PlannedModule plan = Reactor.of(session).plan(project);
                try {
                    Generation.Preview preview = mojo.generation().preview();
                    plan.previews.add(preview);
                    Reactor.of(session).backupFolders.add(preview.tree().backups());
                } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
                    if (!selected || ConfiguredGoals.generating(plugin).isEmpty()) {
                        throw e;
                    }
                    plan.failure = e;
                }
            }
        }
    }

    private static boolean declaresFeatures(Plugin plugin) {
        return plugin.getConfiguration() instanceof Xpp3Dom parameters && parameters.getChild("features") != null;
    }

    private static void follow(ExecutionEvent event, RequestedGoals goals, List<MavenProject> leftOut) {
        Reactor reactor = Reactor.of(event.getSession());
        MojoExecution execution = event.getMojoExecution();
        // The build cache runs no goal at all, and a typed goal may fork a lifecycle.
        boolean begins = event.getType() == ExecutionEvent.Type.ProjectStarted
                ? goals.build()
                : event.getType() == ExecutionEvent.Type.MojoStarted
                        && execution.getLifecyclePhase() != null
                        && RequestedGoals.builds(execution.getLifecyclePhase());
        if (begins && reactor.isFirst(leftOut)) {
            leftOut.forEach(project -> Leftovers.delete(project, Leftovers.everything(project, reactor)));
        }
        PlannedModule plan = event.getProject() == null ? null : reactor.planOf(event.getProject());
        if (plan != null && begins) {
            plan.begin();
        } else if (plan != null
                && event.getType() == ExecutionEvent.Type.MojoSucceeded
                && execution.getArtifactId().equals("maven-clean-plugin")) {
            plan.afterClean();
        }
    }
}
