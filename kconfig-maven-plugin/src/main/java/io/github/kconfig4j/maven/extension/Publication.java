package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.GoalKinds;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * Shows the published POM to the goals that pack, sign, install or deploy it, and to no other. All others take the folder of the
 * project's file for the project's, or edit that file.
 */
final class Publication {
    private final MavenSession session;
    private final Plans plans;
    private final PomPruner pruner;

    /** The projects that show a stand-in now, with the file that it replaces. A forked build has its own copy of a project. */
    private final IdentityHashMap<MavenProject, File> replaced = new IdentityHashMap<>();

    /** The stand-ins of the modules that have published. The last module's goal may read them all. */
    private final IdentityHashMap<MavenProject, File> published = new IdentityHashMap<>();

    /** Those of them that have left it to the last module, as deployAtEnd does. */
    private final Set<MavenProject> deferred = new HashSet<>();

    /** The projects for which a goal is running, with the file that each had when it started. */
    private final IdentityHashMap<MavenProject, File> running = new IdentityHashMap<>();

    private int publishers;

    Publication(MavenSession session, Plans plans, ProjectDependenciesResolver resolver) {
        this.session = session;
        this.plans = plans;
        pruner = new PomPruner(session, plans, resolver);
    }

    /** Call this before the build starts. */
    void start(RequestedGoals goals) {
        if (goals.mayPublish()) {
            session.getProjects().forEach(pruner::checkInherited);
        }
        if (plans.all().stream().anyMatch(plan -> plan.departures != null)) {
            ConsumerPoms consumerPoms = new ConsumerPoms(session, pruner, goals);
            plans.build.events().observe(event -> follow(event, consumerPoms));
        }
    }

    private synchronized void follow(ExecutionEvent event, ConsumerPoms consumerPoms) {
        ExecutionEvent.Type type = event.getType();
        if (type == ExecutionEvent.Type.MojoStarted) {
            consumerPoms.beforeGoal(event.getMojoExecution(), event.getProject());
            before(event.getMojoExecution(), event.getProject(), event.getSession());
        } else if (type == ExecutionEvent.Type.MojoSucceeded || type == ExecutionEvent.Type.MojoFailed) {
            after(event.getMojoExecution(), event.getProject(), type == ExecutionEvent.Type.MojoSucceeded);
            consumerPoms.afterGoal(event.getMojoExecution(), event.getProject());
        }
    }

    private void before(MojoExecution goal, MavenProject project, MavenSession own) {
        if (publishers == 0 || !deferred.contains(project)) {
            restore(project);
        }
        running.put(project, project.getFile());
        boolean publishes = GoalKinds.publishes(goal, project, session);
        if (publishes || GoalKinds.packsThePom(goal, project)) {
            restore(project);
            standIn(project).ifPresent(file -> show(project, file));
        }
        if (publishes) {
            publishers++;
            if (replaced.containsKey(project)) {
                published.put(project, project.getFile());
                if (GoalKinds.publishesAtEnd(goal, own)) {
                    deferred.add(project);
                }
            }
        }
        if (publishers > 0) {
            published.forEach((other, file) -> {
                // Under -T, a later goal of a deferred module may see it too: a wrong POM in a repository is worse.
                if (!replaced.containsKey(other) && (!running.containsKey(other) || deferred.contains(other))) {
                    show(other, file);
                }
            });
        }
    }

    private void after(MojoExecution goal, MavenProject project, boolean succeeded) {
        File before = running.remove(project);
        if (before == null) {
            return;
        }
        publishers -= GoalKinds.publishes(goal, project, session) ? 1 : 0;
        for (MavenProject other : publishers == 0 ? List.copyOf(replaced.keySet()) : List.<MavenProject>of()) {
            if (!running.containsKey(other) || deferred.contains(other)) {
                restore(other);
            }
        }
        if (succeeded && !replaced.containsKey(project) && !before.equals(project.getFile())) {
            pruner.pruneGenerated(project);
        }
    }

    private void show(MavenProject project, File standIn) {
        replaced.put(project, project.getFile());
        project.setPomFile(standIn);
    }

    /** A goal that has set a file of its own meanwhile keeps that. */
    private void restore(MavenProject project) {
        File original = replaced.remove(project);
        if (original != null && project.getFile().equals(standInFile(project).toFile())) {
            project.setPomFile(original);
        }
    }

    private static Path standInFile(MavenProject project) {
        return BuildModule.cacheDirectory(project)
                .resolve("published")
                .resolve(project.getArtifactId())
                .resolve("pom.xml");
    }

    /** It is made from the project's file as that is now, since an earlier goal may have edited or replaced it. */
    private Optional<File> standIn(MavenProject project) {
        return pruner.pruned(project).map(content -> {
            new OutputFiles().add(standInFile(project), content).write();
            return standInFile(project).toFile();
        });
    }
}
