package io.github.kconfig4j.maven.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;

/** Resolves some of a module's dependencies, outside the goals for which Maven does. */
public record Resolution(MavenProject project, MavenSession session, ProjectDependenciesResolver resolver) {
    /** Fetches the files of those that are wanted. What fails is in the result. */
    public DependencyResolutionResult of(Predicate<Dependency> isWanted) {
        try {
            return resolver.resolve(new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
                    .setResolutionFilter(
                            (node, parents) -> node.getDependency() != null && isWanted.test(node.getDependency())));
        } catch (DependencyResolutionException e) {
            return e.getResult();
        }
    }

    /** Returns all dependencies in the order of a class path. Those that were fetched have their files. */
    public static List<Dependency> all(DependencyResolutionResult result) {
        List<Dependency> all = new ArrayList<>();
        if (result.getDependencyGraph() != null) {
            result.getDependencyGraph().getChildren().forEach(child -> addAll(child, all));
        }
        return all;
    }

    private static void addAll(DependencyNode node, List<Dependency> all) {
        all.add(node.getDependency());
        node.getChildren().forEach(child -> addAll(child, all));
    }
}
