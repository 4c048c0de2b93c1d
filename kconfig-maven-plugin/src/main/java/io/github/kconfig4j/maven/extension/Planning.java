package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.builddir.Holdings;
import io.github.kconfig4j.maven.builddir.Ownership;
import io.github.kconfig4j.maven.generate.Generator;
import io.github.kconfig4j.maven.libraries.LibraryWatch;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.KeepAll;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The job of the extension: resolves each module before the build starts, and changes Maven's model to match. */
public record Planning(
        MavenSession session,
        Function<MavenProject, List<Generator>> generators,
        ProjectDependenciesResolver resolver) {

    public void run() {
        RequestedGoals goals = new RequestedGoals(
                session.getGoals().isEmpty()
                        ? List.of(Objects.toString(session.getCurrentProject().getDefaultGoal(), "")
                                .split("\\s+"))
                        : session.getGoals());
        if (!goals.needValues()) {
            return;
        }
        // Asked here, so that a refusal is not taken for one module's fault.
        KeepAll.isAsked(session);
        List<MavenProject> all = session.getProjects();
        Plans plans = new Plans(BuildSession.of(session));
        Set<MavenProject> used = new HashSet<>();
        if (session.getProjects().size() < plans.graph().modules().size()) {
            used.addAll(plans.graph().usedBy(session.getProjects()));
        }
        Set<MavenProject> selected = new HashSet<>(session.getProjects());
        for (MavenProject project : plans.graph().modules()) {
            plan(project, plans, goals, selected.contains(project), used.contains(project));
        }
        List<MavenProject> leftOut = new Pruning(session, plans).run();
        new ModuleStates(plans).settle(session.getProjects());
        plans.all().forEach(PlannedModule::changeModel);
        new Claims(session, plans, goals, leftOut, resolver).start();
        if (!used.isEmpty()) {
            plans.build.events().observe(new Siblings(plans, goals)::follow);
        }
        session.getProjects().forEach(LibraryWatch.of(plans.build)::watch);
        new ArchiveGate(session, plans, goals, resolver).start();
        new Publication(session, plans, resolver).start(goals);
        if (goals.edit()) {
            plans.build.events().observe(new WholeProject(plans, all, session.getProjects())::follow);
        }
    }

    private void plan(MavenProject project, Plans plans, RequestedGoals goals, boolean selected, boolean isUsed) {
        Plugin plugin = OwnPlugin.of(project);
        if (plugin == null
                || !plugin.isExtensions()
                || (OwnPlugin.generating(plugin).isEmpty() && !goals.generate() && !declaresFeatures(plugin))) {
            return;
        }

        for (Generator generator : generators.apply(project)) {

            if (selected || isUsed || generator.namesModules()) {
                PlannedModule plan = plans.of(project);
                try {
                    plan.previews.add(generator.generation().get().preview());
                } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
                    if (selected ? OwnPlugin.generating(plugin).isEmpty() : generator.namesModules()) {
                        throw e;
                    }
                    plan.failure = e;
                    Ownership.of(session).learn(BuildModule.folderOf(project), Holdings.ofTree(generator.top()));
                }
            }
        }
    }

    private static boolean declaresFeatures(Plugin plugin) {
        return plugin.getConfiguration() instanceof Xpp3Dom parameters && parameters.getChild("features") != null;
    }
}
