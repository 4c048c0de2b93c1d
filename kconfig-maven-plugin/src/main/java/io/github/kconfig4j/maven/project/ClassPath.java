package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;

/**
 * The project's compile class path, resolved only when asked for. A module of the same reactor may not be compiled yet, so
 * its sources stand in for its classes.
 */
public record ClassPath(MavenProject project, MavenSession session, ProjectDependenciesResolver resolver)
        implements Supplier<List<Path>> {
    private static final Set<String> SCOPES = Set.of("compile", "provided", "system");

    @Override
    public List<Path> get() {
        DependencyResolutionResult result = resolve();
        List<Path> entries = new ArrayList<>();
        for (Dependency dependency : result.getResolvedDependencies()) {
            entries.add(dependency.getArtifact().getFile().toPath());
            entries.addAll(sources(dependency.getArtifact()));
        }
        for (Dependency dependency : result.getUnresolvedDependencies()) {
            if (sources(dependency.getArtifact()).isEmpty()) {
                throw unresolved(dependency.getArtifact().toString());
            }
            entries.addAll(sources(dependency.getArtifact()));
        }
        return entries;
    }

    private DependencyResolutionResult resolve() {
        DependencyFilter compileTime = (node, parents) -> node.getDependency() == null
                || SCOPES.contains(node.getDependency().getScope());
        try {
            return resolver.resolve(new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
                    .setResolutionFilter(compileTime));
        } catch (DependencyResolutionException e) {
            if (!e.getResult().getCollectionErrors().isEmpty()) {
                throw unresolved(String.valueOf(e.getMessage()));
            }
            return e.getResult();
        }
    }

    private List<Path> sources(Artifact artifact) {
        return session.getAllProjects().stream()
                .filter(module -> module.getGroupId().equals(artifact.getGroupId())
                        && module.getArtifactId().equals(artifact.getArtifactId())
                        && module.getVersion().equals(artifact.getBaseVersion()))
                .flatMap(module -> module.getCompileSourceRoots().stream())
                .map(Path::of)
                .toList();
    }

    private static KconfigException unresolved(String what) {
        return new KconfigException(Diagnostic.error(
                "class-path",
                Location.of("pom.xml"),
                "the compile class path is needed, but this does not resolve: " + what));
    }
}
