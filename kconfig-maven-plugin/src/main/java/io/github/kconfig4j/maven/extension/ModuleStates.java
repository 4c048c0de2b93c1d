package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.project.Disk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** Works out what each module's files depend on: its own values, and those of the reactor's modules that it uses. */
final class ModuleStates {
    private final MavenSession session;
    private final Plans plans;
    private final RequestedGoals goals;
    private final Map<PlannedModule, State> states = new HashMap<>();
    private final Map<List<String>, String> checksums = new HashMap<>();

    /**
     * What holds for a module and all that it uses.
     *
     * @param text differs whenever its files would, and is empty if no values reach it
     * @param isKnown whether all their values could be worked out beforehand
     * @param willFail whether the build of one of them is going to fail, unless it mends that itself
     * @param lacksParts whether a feature is off in one of them
     */
    record State(String text, boolean isKnown, boolean willFail, boolean lacksParts) {
        static final State NONE = new State("", true, false, false);
    }

    ModuleStates(MavenSession session, Plans plans, RequestedGoals goals) {
        this.session = session;
        this.plans = plans;
        this.goals = goals;
    }

    /** Call this once dependencies are pruned. It fails where the build would mix two sets of values. */
    void settle(List<MavenProject> leftOut) {
        Set<MavenProject> built = new HashSet<>(session.getProjects());
        boolean isPartial =
                built.size() + leftOut.size() < plans.graph().modules().size();
        for (MavenProject project : session.getProjects()) {
            PlannedModule plan = plans.of(project);
            State state = stateOf(project);
            StringBuilder text = new StringBuilder(state.text);
            for (MavenProject used : isPartial ? plans.graph().usedBy(project) : List.<MavenProject>of()) {
                if (!built.contains(used)) {
                    text.append(checkInstalled(used, plan));
                }
            }
            plan.state = new State(text.toString(), state.isKnown, state.willFail, state.lacksParts);
        }
    }

    private State stateOf(MavenProject project) {
        PlannedModule plan = plans.of(project);
        // The placeholder ends a cycle, which Maven does not see through a range of versions.
        State known = states.putIfAbsent(plan, State.NONE);
        if (known != null) {
            return known;
        }
        StringBuilder below = new StringBuilder();
        boolean isKnown = plan.isKnown();
        boolean willFail = !plan.faults().isEmpty();
        boolean lacksParts =
                !plan.removed().isEmpty() || plan.features().stream().anyMatch(each -> !each.on());
        for (MavenProject used : plans.graph().directlyUsedBy(project)) {
            State other = stateOf(used);
            below.append(other.text);
            isKnown &= other.isKnown;
            willFail |= other.willFail;
            lacksParts |= other.lacksParts;
        }
        State state = new State(
                ownText(plan) + (below.isEmpty() ? "" : Disk.checksum(below.toString()) + " "),
                isKnown,
                willFail,
                lacksParts);
        states.put(plan, state);
        return state;
    }

    /** Returns a checksum of a module's values and of the dependencies that it lost, or "" if it has neither. */
    private String ownText(PlannedModule plan) {
        if (plan.previews.isEmpty() && plan.removed().isEmpty() && plan.isKnown()) {
            return "";
        }
        List<String> parts = new ArrayList<>();
        for (Generation.Preview preview : plan.previews) {
            parts.add(preview.state());
        }
        parts.add(plan.removed().stream()
                .map(Dependency::getManagementKey)
                .toList()
                .toString());
        return checksums.computeIfAbsent(parts, unused -> Disk.checksum(String.join("", parts)) + " ");
    }

    /** Returns what stands for the copy in the user's state, which is nothing if it has the values of this build. */
    private String checkInstalled(MavenProject used, PlannedModule user) {
        State wanted = stateOf(used);
        if (wanted.text.isEmpty()) {
            return "";
        }
        InstalledCopy copy = new InstalledCopy(session, used);
        Optional<String> installed = wanted.isKnown
                ? Optional.of(plans.build.remember(
                                List.of("installed", used),
                                String.class,
                                () -> copy.state().orElse("")))
                        .filter(text -> !text.isEmpty())
                : Optional.empty();
        if (installed.equals(Optional.of(wanted.text))) {
            return "";
        }
        String text = user.project.getArtifactId() + " uses " + used.getArtifactId()
                + ", which is not part of this build and %s built with other values. Add -am to build it too.";
        if (installed.isPresent() && goals.mayPublish()) {
            throw new IllegalArgumentException(text.formatted("was"));
        }
        user.doubts.put(used.getArtifactId(), text.formatted("may have been"));
        return Disk.stamp(copy.file());
    }
}
