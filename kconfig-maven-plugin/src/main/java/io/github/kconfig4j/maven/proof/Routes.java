package io.github.kconfig4j.maven.proof;

import io.github.kconfig4j.solver.space.Condition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.graph.Exclusion;
import org.jspecify.annotations.Nullable;

/** The ways by which a graph of dependencies reaches each library, and from them, when that library is there. */
final class Routes {
    /**
     * One mention of a library.
     *
     * @param parent the mention that brings it, unless the module itself does
     * @param edge when that has this dependency
     */
    record Mention(DependencyNode node, @Nullable Mention parent, Condition edge) {
        String key() {
            return Graphs.keyOf(node.getArtifact());
        }

        String scope() {
            return node.getDependency().getScope();
        }

        /** Returns when all dependencies on the way to it are kept. */
        Condition path() {
            return parent == null ? edge : parent.path().and(edge);
        }
    }

    /** In the order of a class path. */
    final List<Mention> all = new ArrayList<>();

    private final Map<String, List<Mention>> byKey = new HashMap<>();
    private final Map<String, Set<Mention>> above = new HashMap<>();
    private final Map<List<Object>, Condition> reached = new HashMap<>();

    /** {@code edges} tells when one artifact has a dependency on another. */
    Routes(DependencyNode root, BiFunction<Artifact, Artifact, Condition> edges) {
        add(root, null, edges);
    }

    private void add(DependencyNode node, @Nullable Mention mention, BiFunction<Artifact, Artifact, Condition> edges) {
        for (DependencyNode child : node.getChildren()) {
            Mention next = new Mention(child, mention, edges.apply(node.getArtifact(), child.getArtifact()));
            all.add(next);
            byKey.computeIfAbsent(next.key(), unused -> new ArrayList<>()).add(next);
            add(child, next, edges);
        }
    }

    /** A dependency that the module always declares itself beats all other mentions. */
    private List<Mention> mentionsOf(String key) {
        List<Mention> mentions = byKey.getOrDefault(key, List.of());
        return mentions.stream()
                .filter(each -> each.parent == null && each.edge.isConstant())
                .findFirst()
                .map(List::of)
                .orElse(mentions);
    }

    /** Returns when some route to a library is open, in one of these scopes. */
    Condition reach(String key, Set<String> scopes) {
        // The placeholder ends a cycle.
        Condition known = reached.putIfAbsent(List.of(key, scopes), Condition.NEVER);
        if (known == null) {
            known = Condition.anyOf(mentionsOf(key).stream()
                    .filter(each -> scopes.contains(each.scope()))
                    .map(each -> each.parent == null
                            ? each.edge
                            : reach(each.parent.key(), scopes).and(each.edge)));
            reached.put(List.of(key, scopes), known);
        }
        return known;
    }

    /** Returns the mentions of a library, and of all on any route to it. */
    private Set<Mention> above(String key) {
        return above.computeIfAbsent(key, unused -> {
            Set<Mention> found = Collections.newSetFromMap(new IdentityHashMap<>());
            Set<String> seen = new HashSet<>(Set.of(key));
            for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
                for (Mention mention : mentionsOf(open.remove())) {
                    found.add(mention);
                    if (mention.parent != null && seen.add(mention.parent.key())) {
                        open.add(mention.parent.key());
                    }
                }
            }
            return found;
        });
    }

    /** Returns the conditions that can bear on a library: all of them, for one that the graph lacks. */
    Set<Condition> switches(String key) {
        Set<Mention> mentions = above(key);
        return all.stream()
                .filter(each -> mentions.isEmpty() || mentions.contains(each))
                .map(Mention::edge)
                .filter(edge -> !edge.isConstant())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether it matters which route Maven takes, since they differ in a version, a scope or an exclusion. */
    boolean isContested(Artifact artifact) {
        Set<Mention> mentions = above(Graphs.keyOf(artifact));
        Set<String> names = mentions.stream()
                .map(each -> each.node.getArtifact().getArtifactId())
                .collect(Collectors.toSet());
        return mentions.isEmpty()
                || mentions.stream()
                        .anyMatch(
                                mention -> mentionsOf(mention.key()).stream().anyMatch(other -> differ(mention, other))
                                        || mention.node.getDependency().getExclusions().stream()
                                                .map(Exclusion::getArtifactId)
                                                .anyMatch(name -> name.equals("*") || names.contains(name)));
    }

    /** Of several scopes the widest counts, unless the module itself declares one. */
    private static boolean differ(Mention one, Mention other) {
        return !one.node
                        .getArtifact()
                        .getBaseVersion()
                        .equals(other.node.getArtifact().getBaseVersion())
                || (one.parent == null && !one.scope().equals(other.scope()));
    }
}
