package io.github.kconfig4j.maven.extension;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * Maven 4 publishes a POM of its own making, from the file that a project has when its build starts. So there a project shows the
 * published POM between goals, where no plugin looks.
 */
final class ConsumerPoms {
    private final MavenSession session;
    private final Map<MavenProject, byte[]> contents = new HashMap<>();

    /** The projects that show a stand-in now, with the file that it replaces. */
    private final Map<MavenProject, File> replaced = new HashMap<>();

    /** It does nothing on Maven 3, or where nothing is published. */
    ConsumerPoms(MavenSession session, PomPruner pruner, RequestedGoals goals) {
        this.session = session;
        if (goals.mayPublish() && !BuildSession.of(session).isMaven3()) {
            session.getProjects()
                    .forEach(project -> pruner.pruned(project).ifPresent(pom -> contents.put(project, pom)));
            contents.keySet().forEach(this::show);
        }
    }

    void beforeGoal(MojoExecution goal, MavenProject project) {
        for (MavenProject each : concerned(goal, project)) {
            File own = replaced.remove(each);
            if (own != null) {
                each.setPomFile(own);
            }
        }
    }

    void afterGoal(MojoExecution goal, MavenProject project) {
        concerned(goal, project).forEach(this::show);
    }

    /** Under -T, another module may start at any time. */
    private List<MavenProject> concerned(MojoExecution goal, MavenProject project) {
        boolean isAlone = session.getRequest().getDegreeOfConcurrency() == 1
                || goal.getMojoDescriptor().isAggregator();
        return contents.keySet().stream()
                .filter(each -> isAlone || each.equals(project))
                .toList();
    }

    private void show(MavenProject project) {
        Path file = BuildModule.cacheDirectory(project)
                .resolve("consumer")
                .resolve(project.getArtifactId())
                .resolve("pom.xml");
        if (replaced.putIfAbsent(project, project.getFile()) == null) {
            // Again each time, since the goal may have cleaned.
            new OutputFiles().add(file, requireNonNull(contents.get(project))).write();
            project.setPomFile(file.toFile());
        }
    }
}
