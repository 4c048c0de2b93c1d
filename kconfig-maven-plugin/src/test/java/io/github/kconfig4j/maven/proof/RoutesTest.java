package io.github.kconfig4j.maven.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.solver.space.Condition;
import java.util.List;
import java.util.Set;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.DefaultDependencyNode;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.graph.Exclusion;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static final Set<String> COMPILE = Set.of("compile");

    private static Artifact artifact(String nameAndVersion) {
        return new DefaultArtifact("g:" + nameAndVersion);
    }

    private static DependencyNode node(
            String nameAndVersion, String scope, List<String> excluded, DependencyNode... children) {
        List<Exclusion> exclusions = excluded.stream()
                .map(name -> new Exclusion("g", name, "*", "*"))
                .toList();
        DependencyNode node =
                new DefaultDependencyNode(new Dependency(artifact(nameAndVersion), scope, false, exclusions));
        node.setChildren(List.of(children));
        return node;
    }

    private static DependencyNode node(String nameAndVersion, DependencyNode... children) {
        return node(nameAndVersion, "compile", List.of(), children);
    }

    /** A dependency whose name is in capitals leaves with the option of that name. */
    private static Routes routes(DependencyNode... direct) {
        return new Routes(
                node("app:1", direct),
                (from, to) ->
                        to.getArtifactId().matches("[A-Z]+") ? Condition.of(0, to.getArtifactId()) : Condition.ALWAYS);
    }

    @Test
    void aLibraryIsThereWhileAnyRouteToItIsOpen() {
        Routes routes =
                routes(node("A:1", node("shared:1", node("deep:1"))), node("B:1", node("C:1", node("shared:1"))));
        assertThat(routes.reach("g:deep:jar:", COMPILE)).hasToString("A || B && C");
        assertThat(routes.isContested(artifact("deep:1"))).isFalse();
    }

    @Test
    void aRouteOfTheTestsOpensNothingForTheMainCode() {
        Routes routes = routes(
                node("A:1", node("shared:1")), node("kit:1", "test", List.of(), node("shared:1", "test", List.of())));
        assertThat(routes.reach("g:shared:jar:", COMPILE)).hasToString("A");
        assertThat(routes.reach("g:shared:jar:", Set.of("compile", "test"))).isEqualTo(Condition.ALWAYS);
    }

    @Test
    void routesThatDifferInAVersionOrAnExclusionAreContested() {
        Routes versions =
                routes(node("A:1", node("shared:1", node("deep:1"))), node("B:1", node("shared:2")), node("C:1"));
        assertThat(versions.isContested(artifact("deep:1"))).isTrue();
        assertThat(versions.switches("g:deep:jar:")).hasToString("[A, B]");
        Routes exclusions = routes(
                node("A:1", node("shared:1", node("deep:1"))),
                node("B:1", "compile", List.of("deep"), node("shared:1")));
        assertThat(exclusions.isContested(artifact("deep:1"))).isTrue();
        assertThat(exclusions.isContested(artifact("shared:1"))).isFalse();
    }

    @Test
    void whatTheModuleAlwaysDeclaresBeatsOtherRoutes() {
        Routes routes = routes(node("A:1", node("shared:2")), node("shared:1", "test", List.of()));
        assertThat(routes.reach("g:shared:jar:", COMPILE)).isEqualTo(Condition.NEVER);
        assertThat(routes.isContested(artifact("shared:1"))).isFalse();
    }
}
