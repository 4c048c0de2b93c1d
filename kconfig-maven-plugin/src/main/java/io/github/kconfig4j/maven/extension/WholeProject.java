package io.github.kconfig4j.maven.extension;

import java.util.List;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Puts back what left for as long as a goal of the release or versions plugin runs, where a build comes before or after it. */
record WholeProject(Plans plans, List<MavenProject> all, List<MavenProject> built) {
    void follow(ExecutionEvent event) {
        MojoExecution goal = event.getMojoExecution();
        if (goal == null
                || goal.getSource() != MojoExecution.Source.CLI
                || !goal.getArtifactId().matches("(maven-release|versions-maven)-plugin")) {
            return;
        }
        boolean seesAll = goal.getMojoDescriptor().isAggregator();
        boolean starts = event.getType() == ExecutionEvent.Type.MojoStarted;
        if (starts && !seesAll && built.size() < all.size() && !goal.getGoal().matches("display-.*|.*-report")) {
            throw new IllegalArgumentException(goal.getGoal()
                    + " would pass over the modules that this build leaves out. Run it as a command of its own.");
        }
        for (MavenProject project : seesAll ? all : List.of(event.getProject())) {
            PlannedModule plan = plans.find(project);
            if (plan != null && plan.departures != null) {
                if (starts) {
                    plan.departures.putBack();
                } else {
                    plan.departures.takeOut();
                }
            }
        }
        if (seesAll) {
            event.getSession().setProjects(starts ? all : built);
        }
    }
}
