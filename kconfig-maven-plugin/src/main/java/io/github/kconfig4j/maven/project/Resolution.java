package io.github.kconfig4j.maven.project;

import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.Dependency;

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
}
