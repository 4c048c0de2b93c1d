package io.github.kconfig4j.maven;

import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Works out what each module's files depend on: its own values, and those of the reactor's modules that it uses. */
record ModuleStates(MavenSession session, Reactor reactor, RequestedGoals goals) {
    /** Call this once dependencies are pruned. It fails where the build would mix two sets of values. */
    void settle() {
        for (MavenProject project : session.getProjects()) {
            PlannedModule plan = reactor.plan(project);
            StringBuilder state = new StringBuilder(stateOf(project));
            for (MavenProject used : reactor.usedBy(project)) {
                if (!session.getProjects().contains(used) && !stateOf(used).isEmpty()) {
                    state.append(checkInstalled(used, plan));
                }
            }
            plan.settle(state.toString());
            if (goals.packOldFiles() && plan.holdsOtherValues()) {
                throw new IllegalArgumentException(
                        plan.otherValues() + ". Name a phase, such as package, or the values of the last build.");
            }
        }
    }

    /** Returns "" for a module that no values reach. */
    private String stateOf(MavenProject project) {
        String used = reactor.usedBy(project).stream()
                .map(other -> reactor.plan(other).ownState())
                .collect(Collectors.joining());
        return reactor.plan(project).ownState() + used;
    }

    /** Returns what stands for the copy in the user's state, which is nothing if it has the values of this build. */
    private String checkInstalled(MavenProject used, PlannedModule user) {
        InstalledCopy copy = new InstalledCopy(session, used);
        boolean isKnown = reactor.plan(used).isKnown()
                && reactor.usedBy(used).stream()
                        .allMatch(each -> reactor.plan(each).isKnown());
        Optional<String> installed = isKnown ? copy.state() : Optional.empty();
        if (installed.equals(Optional.of(stateOf(used)))) {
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
