package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.builddir.Claim;
import io.github.kconfig4j.maven.builddir.Moment;
import io.github.kconfig4j.maven.builddir.Ownership;
import io.github.kconfig4j.maven.generate.Forecast;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.libraries.LibraryNote;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.GoalKinds;
import io.github.kconfig4j.maven.project.KeepAll;
import io.github.kconfig4j.maven.project.Resolution;
import io.github.kconfig4j.maven.values.ValueSettings;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Claims the build directories for the planned values: all at once, when the first module begins to build. */
final class Claims {
    private static final Logger LOG = LoggerFactory.getLogger(Claims.class);

    private final MavenSession session;
    private final Plans plans;
    private final RequestedGoals goals;
    private final ProjectDependenciesResolver resolver;
    private final List<MavenProject> built;
    private final List<MavenProject> leftOut;
    private final Set<PlannedModule> claimed = new HashSet<>();
    private final String label;
    private final boolean builds;
    private boolean begun;
    private boolean goalsRan;

    /** Kept for the modules that Maven starts all the same, as with --fail-at-end. */
    private @Nullable RuntimeException refusal;

    Claims(
            MavenSession session,
            Plans plans,
            RequestedGoals goals,
            List<MavenProject> leftOut,
            ProjectDependenciesResolver resolver) {
        this.resolver = resolver;
        this.session = session;
        this.plans = plans;
        this.goals = goals;
        this.leftOut = leftOut;
        built = session.getProjects();
        builds = goals.build() || goals.generate();
        label = Claim.label(plans.all().stream()
                .flatMap(plan -> plan.previews.stream())
                .map(Generation.Preview::edition)
                .findFirst()
                .orElse(ValueSettings.DEFAULT_EDITION));
    }

    /** Call this before the build starts. */
    void start() {
        boolean packsOldFiles = goals.packOldFiles();
        for (MavenProject project : built) {
            PlannedModule plan = plans.of(project);
            if (packsOldFiles && holdsOtherValues(plan)) {
                throw notBuiltAgain(plan, "values", "these goals do");
            }
            Forecast.of(plan.previews, () -> begin(plan, Moment.UNDER_WAY)).announce(plans.build, project);
        }
        plans.build.events().observe(this::follow);
    }

    private void follow(ExecutionEvent event) {
        PlannedModule plan = event.getProject() == null ? null : plans.find(event.getProject());
        MojoExecution goal = event.getMojoExecution();
        if (plan == null) {
            return;
        } else if (event.getType() == ExecutionEvent.Type.ProjectStarted) {
            // The build cache runs no goal at all.
            if (builds) {
                begin(plan, moment());
            } else if (!plan.state.text().isEmpty()) {
                Ownership.of(session).notice(BuildModule.folderOf(plan.project));
            }
        } else if (event.getType() == ExecutionEvent.Type.MojoStarted) {
            // A typed goal may fork a lifecycle.
            if (goal.getLifecyclePhase() != null && RequestedGoals.builds(goal.getLifecyclePhase())) {
                begin(plan, moment());
            } else if (goal.getSource() == MojoExecution.Source.CLI) {
                for (MavenProject project : goal.getMojoDescriptor().isAggregator() ? built : List.of(plan.project)) {
                    checkTyped(plans.of(project), goal);
                }
            }
        } else if (event.getType() == ExecutionEvent.Type.MojoSucceeded) {
            ended();
            noteMixed(plan);
        } else if (event.getType() == ExecutionEvent.Type.MojoFailed) {
            noteMixed(plan);
        }
    }

    private synchronized void noteMixed(PlannedModule plan) {
        if (!claimed.contains(plan) && !plan.state.willFail()) {
            Ownership.of(session).noteMixed(claimOf(plan));
        }
    }

    private synchronized Moment moment() {
        return goalsRan ? Moment.UNDER_WAY : goals.clean() ? Moment.BEFORE_CLEAN : Moment.START;
    }

    private synchronized void ended() {
        goalsRan = true;
    }

    /** Returns whether the module is claimed. A build that is going to fail changes nothing, so one with faults is not. */
    private synchronized boolean begin(PlannedModule plan, Moment moment) {
        if (refusal != null) {
            throw refusal;
        }
        try {
            if (!begun) {
                begun = true;
                claimAll(moment);
            }
            // It uses a module whose faults the build has mended.
            if (!claimed.contains(plan) && plan.faults().isEmpty()) {
                claim(List.of(plan), List.of(), Moment.UNDER_WAY);
            }
        } catch (IllegalArgumentException | UncheckedIOException | KconfigException e) {
            refusal = e;
            throw e;
        }
        return claimed.contains(plan);
    }

    private void claimAll(Moment moment) {
        List<PlannedModule> sound = new ArrayList<>();
        for (MavenProject project : built) {
            if (plans.of(project).state.willFail()) {
                Ownership.of(session).watch(BuildModule.folderOf(project));
            } else {
                sound.add(plans.of(project));
            }
        }
        claim(
                sound,
                leftOut.stream()
                        .filter(project -> Files.exists(BuildModule.buildDirectory(project)))
                        .map(project -> new Claim(BuildModule.folderOf(project), "left out", false, label))
                        .toList(),
                moment);
    }

    private void claim(List<PlannedModule> modules, List<Claim> further, Moment moment) {
        List<Claim> claims = new ArrayList<>();
        List<LibraryNote> outdated = new ArrayList<>();
        for (PlannedModule plan : modules) {
            LibraryNote note = new LibraryNote(plan.project);
            boolean isOutdated = note.isOutdated(new Resolution(plan.project, session, resolver));
            claims.add(isOutdated ? claimOf(plan).outdated() : claimOf(plan));
            outdated.addAll(isOutdated ? List.of(note) : List.of());
        }
        claims.addAll(further);
        Ownership.of(session).claim(claims, moment);
        claimed.addAll(modules);
        outdated.forEach(LibraryNote::forget);
    }

    private Claim claimOf(PlannedModule plan) {
        return new Claim(BuildModule.folderOf(plan.project), plan.state.text(), plan.state.lacksParts(), label);
    }

    private synchronized boolean holdsOtherValues(PlannedModule plan) {
        return !claimed.contains(plan) && Ownership.of(session).holdsOtherValues(claimOf(plan));
    }

    /** A goal that is typed works on whatever the last build left. */
    private void checkTyped(PlannedModule plan, MojoExecution goal) {
        if (GoalKinds.buildsByItself(goal) || KeepAll.isAsked(session) || !holdsOtherValues(plan)) {
            return;
        } else if (!GoalKinds.onlyReports(goal, plan.project)
                && ModuleStates.differInFeatures(
                        plan.state.text(), Ownership.of(session).recordedState(claimOf(plan)))) {
            throw notBuiltAgain(plan, "features", goal.getGoal() + " does");
        } else if (!goal.getArtifactId().matches("(maven-)?(kconfig|help|dependency|versions|clean)(-maven)?-plugin")
                && plans.build.isFirst("other values", plan)) {
            LOG.warn(
                    "{} was last built with other values, and these goals see what that build left. Name a phase to build it again.",
                    plan.project.getArtifactId());
        }
    }

    private static IllegalArgumentException notBuiltAgain(PlannedModule plan, String what, String goals) {
        return new IllegalArgumentException(
                plan.project.getArtifactId() + " was last built with other " + what + ", and " + goals
                        + " not build it again. Name a phase, such as package, or the values of the last build.");
    }
}
