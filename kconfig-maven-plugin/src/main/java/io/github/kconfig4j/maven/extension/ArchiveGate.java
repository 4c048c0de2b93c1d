package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.libraries.LibraryWatch;
import io.github.kconfig4j.maven.project.GoalKinds;
import io.github.kconfig4j.maven.project.Resolution;
import io.github.kconfig4j.maven.shipping.CheckSettings;
import io.github.kconfig4j.maven.shipping.Shipment;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * Has a module's archives checked before a goal publishes them, and when its build ends. No phase would do, since a packer may
 * run in any, and in the same one after this plugin.
 */
record ArchiveGate(MavenSession session, Plans plans, RequestedGoals goals, ProjectDependenciesResolver resolver) {
    /** Call this before the build starts. */
    void start() {
        if (goals.mayPack()) {
            plans.build.events().observe(this::follow);
        }
    }

    private void follow(ExecutionEvent event) {
        PlannedModule plan = event.getProject() == null ? null : plans.find(event.getProject());
        MojoExecution goal = event.getMojoExecution();
        if (plan == null
                || (ModuleStates.featuresIn(plan.state.text()).isEmpty()
                        && !LibraryWatch.of(plans.build).disagreesWithLibrary(plan.project))) {
            return;
        } else if (event.getType() == ExecutionEvent.Type.MojoStarted) {
            if (GoalKinds.publishes(goal, event.getProject(), session)) {
                check(event.getProject(), any -> true);
            }
            plan.ranTypedGoal |=
                    goal.getSource() == MojoExecution.Source.CLI && !GoalKinds.onlyReports(goal, plan.project);
        } else if (event.getType() == ExecutionEvent.Type.ProjectSucceeded && goals.reachPackage()) {
            check(plan.project, any -> true);
        } else if (event.getType() == ExecutionEvent.Type.ProjectSucceeded && plan.ranTypedGoal) {
            check(
                    plan.project,
                    file -> file.toFile().lastModified()
                            >= session.getStartTime().toInstant().toEpochMilli());
        }
    }

    private void check(MavenProject project, Predicate<Path> isWanted) {
        CheckSettings settings = CheckSettings.of(project, session);
        if (settings.isOn()) {
            new Shipment(new Resolution(project, session, resolver), settings).check(isWanted);
        }
    }
}
