package io.github.kconfig4j.maven.proof;

import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.proof.project.ClassPaths;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.project.Purpose;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.jspecify.annotations.Nullable;

/** One module's class paths. Maven resolves each; the routes only tell for which other configurations an entry stays the same. */
final class ModuleClassPaths implements ClassPaths {
    private final MavenProject project;
    private final Graphs graphs;
    private final Map<Set<Condition>, Routes> resolved = new HashMap<>();
    private final Map<List<Object>, List<Dependency>> classPaths = new HashMap<>();
    private @Nullable Routes routes;

    ModuleClassPaths(MavenProject project, Graphs graphs) {
        this.project = project;
        this.graphs = graphs;
    }

    private static Set<String> scopesOf(Purpose purpose) {
        return switch (purpose) {
            case COMPILE -> Set.of("compile", "provided", "system");
            case RUN -> Set.of("compile", "provided", "system", "runtime");
            case TEST -> Set.of("compile", "provided", "system", "runtime", "test");
        };
    }

    private Routes routes() {
        if (routes == null) {
            routes = new Routes(graphs.withLosers(project), graphs::edge);
        }
        return routes;
    }

    private Routes without(Set<Condition> off) {
        return resolved.computeIfAbsent(off, unused -> new Routes(graphs.without(project, off), graphs::edge));
    }

    @Override
    public List<Dependency> widest(Purpose purpose) {
        return classPaths.computeIfAbsent(
                List.of(purpose),
                unused -> without(Set.of()).all.stream()
                        .flatMap(each -> entry(each, routes().reach(each.key(), scopesOf(purpose))).stream())
                        .filter(each -> !each.when().equals(Condition.NEVER))
                        .toList());
    }

    @Override
    public List<Dependency> at(Point point, Purpose purpose) {
        Set<Condition> off = routes().all.stream()
                .map(Routes.Mention::edge)
                .filter(edge -> !point.holds(edge))
                .collect(Collectors.toSet());
        return classPaths.computeIfAbsent(
                List.of(purpose, off),
                unused -> without(off).all.stream()
                        .filter(each -> scopesOf(purpose).contains(each.scope()))
                        .flatMap(each -> entry(each, whenSame(each, point, purpose)).stream())
                        .toList());
    }

    /** The route that won goes on winning for as long as no further one opens. */
    private Condition whenSame(Routes.Mention winner, Point point, Purpose purpose) {
        Condition reach = routes().reach(winner.key(), scopesOf(purpose));
        return point.holds(reach) && !routes().isContested(winner.node().getArtifact())
                ? reach
                : winner.path()
                        .and(Condition.allOf(routes().switches(winner.key()).stream()
                                .filter(each -> !point.holds(each))
                                .map(Condition::not)));
    }

    private Optional<Dependency> entry(Routes.Mention mention, Condition when) {
        Artifact artifact = mention.node().getArtifact();
        if (!Graphs.isOnClassPath(artifact)) {
            return Optional.empty();
        }
        return Optional.of(graphs.moduleOf(artifact)
                .<Dependency>map(module -> new Dependency.Sibling(
                        ModuleGraph.nameOf(module), artifact.getClassifier().equals("tests"), when))
                .orElseGet(() -> new Dependency.Library(
                        ModuleGraph.nameOf(artifact), artifact.getFile().toPath(), when)));
    }
}
