package io.github.kconfig4j.maven.proof;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * What one run of the goal has to do. Where a reactor's modules inherit it, the last run checks them all: by then their sources are
 * generated, and the modules that are off get no run of their own.
 *
 * @param checked the modules to check; none if it is not this run's turn
 * @param home the module that gets the report
 */
public record Turn(List<MavenProject> checked, MavenProject home) {

    public static Turn take(MavenSession session, MavenProject project, MojoExecution execution, boolean skip) {
        BuildSession build = BuildSession.of(session);
        List<MavenProject> runs = execution.getSource() == MojoExecution.Source.CLI
                ? List.of(project)
                : session.getProjects().stream()
                        .filter(each -> each.equals(project) || runs(each, execution))
                        .toList();
        Map<Path, Boolean> skipped = build.sharedByAllLoaders("check-features " + execution.getExecutionId());
        synchronized (skipped) {
            skipped.put(BuildModule.folderOf(project), skip);
            if (skipped.size() < runs.size() || !skipped.containsValue(false)) {
                return new Turn(List.of(), project);
            }
            // In another class loader than the extension's, the selection already lacks the modules that are off.
            boolean isWhole = session.getRequest().getSelectedProjects().isEmpty()
                    && session.getRequest().getExcludedProjects().isEmpty();
            List<MavenProject> checked = (isWhole ? build.graph().modules() : build.selected())
                    .stream()
                            .filter(each -> !skipped.getOrDefault(BuildModule.folderOf(each), false))
                            .toList();
            skipped.clear();
            return new Turn(checked, runs.get(0));
        }
    }

    private static boolean runs(MavenProject module, MojoExecution execution) {
        return Stream.ofNullable(OwnPlugin.of(module))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .anyMatch(each -> each.getId().equals(execution.getExecutionId())
                        && each.getGoals().contains(execution.getGoal())
                        && execution
                                .getLifecyclePhase()
                                .equals(Objects.requireNonNullElse(
                                        each.getPhase(),
                                        execution.getMojoDescriptor().getPhase())));
    }
}
