package io.github.kconfig4j.maven;

import io.github.kconfig4j.diagnostic.KconfigException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The build extension. It resolves each module's values before the build starts, so that features can take dependencies and
 * modules with them, and so that nothing made from other values survives. It is declared in components.xml, since Maven
 * 3.8 cannot read the annotations of a Java 17 class.
 */
public class EditionExtension extends AbstractMavenLifecycleParticipant {
    private static final Logger LOG = LoggerFactory.getLogger(EditionExtension.class);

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
            Set<MavenProject> used = new HashSet<>();
            if (session.getProjects().size() < reactor.modules().size()) {
                session.getProjects().forEach(project -> used.addAll(reactor.usedBy(project)));
            }
            reactor.modules().forEach(project -> plan(project, session, goals, used.contains(project)));
            List<MavenProject> leftOut = new Pruning(session, reactor).run(goals.mayPublish());
            new ModuleStates(session, reactor, goals).settle();
            reactor.plans().forEach(PlannedModule::changeModel);
            reactor.observe(event -> follow(event, goals, leftOut));
        } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
            throw new MavenExecutionException(e.getMessage(), (Throwable) null);
        }
    }

    private void plan(MavenProject project, MavenSession session, RequestedGoals goals, boolean isUsed) {
        Plugin plugin = ConfiguredGoals.pluginOf(project);
        if (plugin == null
                || !plugin.isExtensions()
                || (ConfiguredGoals.generating(plugin).isEmpty() && !goals.generate() && !declaresFeatures(plugin))) {
            return;
        }
        boolean selected = session.getProjects().contains(project);
        for (Object goal : new ConfiguredGoals(plugins, realms).generators(session, project)) {
            // One from another class loader has its own instance of this extension.
            if (goal instanceof GenerateMojo mojo && mojo.isActive() && (selected || isUsed || mojo.namesModules())) {
                PlannedModule plan = Reactor.of(session).plan(project);
                try {
                    Generation generation = mojo.generation();
                    Generation.Preview preview = generation.preview();
                    plan.previews.add(preview);
                    Reactor.of(session).spared.add(preview.tree().backups());
                    Reactor.of(session).spared.addAll(generation.values().layers.files());
                } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
                    if (selected ? ConfiguredGoals.generating(plugin).isEmpty() : mojo.namesModules()) {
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
        if (plan == null) {
            return;
        } else if (begins) {
            plan.begin();
        } else if (event.getType() == ExecutionEvent.Type.MojoSucceeded) {
            if (execution.getArtifactId().equals("maven-clean-plugin")) {
                plan.afterClean();
            } else if (execution.getArtifactId().equals("maven-install-plugin")
                    && execution.getGoal().equals("install")) {
                plan.noteInstalled(event.getSession());
            }
        } else if (event.getType() == ExecutionEvent.Type.MojoStarted
                && execution.getSource() == MojoExecution.Source.CLI
                && !execution
                        .getArtifactId()
                        .matches("(maven-)?(kconfig|help|dependency|versions|clean)(-maven)?-plugin")
                && plan.holdsOtherValues()
                && reactor.isFirst("other values", plan)) {
            LOG.warn(plan.otherValues());
        }
    }
}
