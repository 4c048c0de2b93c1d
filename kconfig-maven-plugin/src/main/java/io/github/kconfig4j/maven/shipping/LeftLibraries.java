package io.github.kconfig4j.maven.shipping;

import io.github.kconfig4j.archives.check.LeftLibrary;
import io.github.kconfig4j.maven.project.Lineup;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.Resolution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.jspecify.annotations.Nullable;

/** Finds the libraries that left with their features, and the routes by which they come back. */
final class LeftLibraries {
    private static final Set<String> SHIPPED_SCOPES = Set.of("compile", "runtime");

    private LeftLibraries() {}

    /** {@code features} are those of the module and of the modules that it uses. */
    static List<LeftLibrary> of(Resolution resolution, List<Lineup.Part> features) {
        return of(
                features,
                resolution.project().getArtifactId(),
                () -> resolution.of(unused -> false).getDependencyGraph());
    }

    static List<LeftLibrary> of(
            List<Lineup.Part> features, String module, Supplier<@Nullable DependencyNode> findGraph) {
        Map<String, String> conditions = new TreeMap<>();
        Set<String> kept = new HashSet<>();
        for (Lineup.Part feature : features) {
            for (String name : feature.dependencies()) {
                if (feature.on()) {
                    kept.add(name);
                } else {
                    conditions.putIfAbsent(name, feature.condition());
                }
            }
        }
        // A feature that is on may name the whole library, or one file of it.
        conditions
                .keySet()
                .removeIf(name -> kept.stream()
                        .anyMatch(other -> (name + ":").startsWith(other + ":")
                                || (other.startsWith(name + ":") && name.split(":", -1).length == 2)));
        DependencyNode graph = conditions.isEmpty() ? null : findGraph.get();
        List<LeftLibrary> libraries = new ArrayList<>();
        conditions.forEach((name, condition) -> {
            String[] ids = name.split(":", -1);
            List<String> route = new ArrayList<>(List.of(module));
            if (ids.length > 1) {
                libraries.add(new LeftLibrary(
                        ids[0],
                        ids[1],
                        ids.length > 3 ? ids[3] : "",
                        condition,
                        graph != null && extend(route, graph, ids) ? route : List.of()));
            }
        });
        return libraries;
    }

    /** Adds the way from a node to the library, if there is one. */
    private static boolean extend(List<String> route, DependencyNode from, String[] ids) {
        for (DependencyNode child : from.getChildren()) {
            Artifact artifact = child.getArtifact();
            route.add(ModuleGraph.nameOf(artifact) + ":" + artifact.getBaseVersion());
            if ((isNamed(artifact, ids)
                            && SHIPPED_SCOPES.contains(child.getDependency().getScope()))
                    || extend(route, child, ids)) {
                return true;
            }
            route.remove(route.size() - 1);
        }
        return false;
    }

    private static boolean isNamed(Artifact artifact, String[] ids) {
        return artifact.getGroupId().equals(ids[0])
                && artifact.getArtifactId().equals(ids[1])
                && (ids.length == 2
                        || (artifact.getProperty("type", artifact.getExtension())
                                        .equals(ids[2])
                                && artifact.getClassifier().equals(ids.length > 3 ? ids[3] : "")));
    }
}
