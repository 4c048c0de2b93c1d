package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.builddir.Leftovers;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.generate.Generator;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The job of the extension: resolves each module before the build starts, and changes Maven's model to match. */
public record Planning(MavenSession session, Function<MavenProject, List<Generator>> generators) {
    private static final Logger LOG = LoggerFactory.getLogger(Planning.class);

    public void run() {
        RequestedGoals goals = new RequestedGoals(
                session.getGoals().isEmpty()
                        ? List.of(Objects.toString(session.getCurrentProject().getDefaultGoal(), "")
                                .split("\\s+"))
                        : session.getGoals());
        if (!goals.needValues()) {
            return;
        }
        Plans plans = new Plans(BuildSession.of(session));
        Set<MavenProject> used = new HashSet<>();
        if (session.getProjects().size() < plans.graph().modules().size()) {
            session.getProjects().forEach(project -> used.addAll(plans.graph().usedBy(project)));
        }
        plans.graph().modules().forEach(project -> plan(project, plans, goals, used.contains(project)));
        List<MavenProject> leftOut = new Pruning(session, plans).run(goals.mayPublish());
        new ModuleStates(session, plans, goals).settle();
        plans.all().forEach(PlannedModule::changeModel);
        plans.build.events().observe(event -> follow(event, plans, goals, leftOut));
    }

    private void plan(MavenProject project, Plans plans, RequestedGoals goals, boolean isUsed) {
        Plugin plugin = OwnPlugin.of(project);
        if (plugin == null
                || !plugin.isExtensions()
                || (OwnPlugin.generating(plugin).isEmpty() && !goals.generate() && !declaresFeatures(plugin))) {
            return;
        }
        boolean selected = session.getProjects().contains(project);
        for (Generator generator : generators.apply(project)) {

            if (selected || isUsed || generator.namesModules()) {
                PlannedModule plan = plans.of(project);
                try {
                    Generation generation = generator.generation().get();
                    Generation.Preview preview = generation.preview();
                    plan.previews.add(preview);
                    Leftovers.spare(plans.build, List.of(preview.tree().backups()));
                    Leftovers.spare(plans.build, generation.values().layers.files());
                } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
                    if (selected ? OwnPlugin.generating(plugin).isEmpty() : generator.namesModules()) {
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

    private static void follow(ExecutionEvent event, Plans plans, RequestedGoals goals, List<MavenProject> leftOut) {

        MojoExecution execution = event.getMojoExecution();
        // The build cache runs no goal at all, and a typed goal may fork a lifecycle.
        boolean begins = event.getType() == ExecutionEvent.Type.ProjectStarted
                ? goals.build()
                : event.getType() == ExecutionEvent.Type.MojoStarted
                        && execution.getLifecyclePhase() != null
                        && RequestedGoals.builds(execution.getLifecyclePhase());
        if (begins && plans.build.isFirst(leftOut)) {
            leftOut.forEach(project -> Leftovers.delete(project, Leftovers.everything(project, plans.build)));
        }
        PlannedModule plan = event.getProject() == null ? null : plans.find(event.getProject());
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
                && plans.build.isFirst("other values", plan)) {
            LOG.warn(plan.otherValues());
        }
    }
}
