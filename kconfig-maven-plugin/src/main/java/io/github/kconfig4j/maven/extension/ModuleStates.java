package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.project.Disk;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Works out what each module's files depend on: its own values, and those of the reactor's modules that it uses. */
record ModuleStates(MavenSession session, Plans plans, RequestedGoals goals) {
    /** Call this once dependencies are pruned. It fails where the build would mix two sets of values. */
    void settle() {
        for (MavenProject project : session.getProjects()) {
            PlannedModule plan = plans.of(project);
            List<PlannedModule> modules = withUsed(project);
            StringBuilder state = new StringBuilder(stateOf(modules));
            for (PlannedModule used : modules) {
                if (!session.getProjects().contains(used.project)) {
                    state.append(checkInstalled(used.project, plan));
                }
            }
            plan.settle(state.toString());
            if (goals.packOldFiles() && plan.holdsOtherValues()) {
                throw new IllegalArgumentException(
                        plan.otherValues() + ". Name a phase, such as package, or the values of the last build.");
            }
        }
    }

    /** Returns the module's plan, then those of the modules that it uses. */
    private List<PlannedModule> withUsed(MavenProject project) {
        return Stream.concat(Stream.of(project), plans.graph().usedBy(project).stream())
                .map(plans::of)
                .toList();
    }

    /** Returns "" where no values reach any of them. */
    private static String stateOf(List<PlannedModule> modules) {
        return modules.stream().map(PlannedModule::ownState).collect(Collectors.joining());
    }

    /** Returns what stands for the copy in the user's state, which is nothing if it has the values of this build. */
    private String checkInstalled(MavenProject used, PlannedModule user) {
        List<PlannedModule> modules = withUsed(used);
        String wanted = stateOf(modules);
        if (wanted.isEmpty()) {
            return "";
        }
        InstalledCopy copy = new InstalledCopy(session, used);
        Optional<String> installed =
                modules.stream().allMatch(PlannedModule::isKnown) ? copy.state() : Optional.empty();
        if (installed.equals(Optional.of(wanted))) {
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
