package io.github.kconfig4j.maven.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.archives.check.LeftLibrary;
import io.github.kconfig4j.maven.project.Lineup;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.DefaultDependencyNode;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippingTest {
    private static DependencyNode node(String coordinates, String scope, DependencyNode... children) {
        DependencyNode node = new DefaultDependencyNode(new Dependency(new DefaultArtifact(coordinates), scope));
        node.setChildren(List.of(children));
        return node;
    }

    private static Lineup.Part feature(boolean on, String... dependencies) {
        return new Lineup.Part("PAID", on, Map.of(), List.of(dependencies));
    }

    @Test
    void aLibraryThatComesBackHasItsRoute() {
        DependencyNode graph = node(
                "a:app:1",
                "compile",
                node("a:junit:1", "test", node("a:tested:1", "test")),
                node(
                        "a:lib:1",
                        "compile",
                        node("a:native:1", "compile"),
                        node("a:gson:2", "runtime"),
                        node("a:shared:1", "compile")));
        List<Lineup.Part> features = List.of(
                feature(false, "a:gson", "a:tested", "a:shared", "a:native:jar:pro"), feature(true, "a:shared"));
        assertThat(LeftLibraries.of(features, "app", () -> graph))
                .containsExactly(
                        new LeftLibrary("a", "gson", "", "PAID", List.of("app", "a:lib:1", "a:gson:2")),
                        new LeftLibrary("a", "native", "pro", "PAID", List.of()),
                        new LeftLibrary("a", "tested", "", "PAID", List.of()));
    }

    @Test
    void aBuildDirectoryMayHoldWhatIsNotTheModules(@TempDir Path top) throws IOException {
        Path target = top.resolve("target");
        for (String file : List.of(
                "a.jar",
                "a.jar.original",
                "app/lib/b.JAR",
                "c.tar.gz",
                "test-classes/x.zip",
                "checkout/pom.xml",
                "checkout/target/x.jar",
                "repo/x/_remote.repositories",
                "repo/x/x.jar",
                "../outside/x.jar")) {
            Tools.write(target.resolve(file).normalize(), "");
        }
        Files.createSymbolicLink(target.resolve("link"), top.resolve("outside"));
        assertThat(ModuleArchives.in(target, target.resolve("test-classes")::equals))
                .map(file -> target.relativize(file).toString())
                .containsExactly("a.jar", "app/lib/b.JAR", "c.tar.gz");
    }

    @Test
    void anArchiveIsPassedOverByTheEndOfItsName() {
        CheckSettings settings = CheckSettings.of("true", List.of("*-src.zip", "fixtures/broken (1).zip"));
        assertThat(List.of("target/app-1-src.zip", "target/a.jar!/fixtures/broken (1).zip"))
                .allMatch(settings::skips);
        assertThat(List.of("target/app-1-src.zip2", "target/a.jar!/my-fixtures/broken (1).zip"))
                .noneMatch(settings::skips);
        assertThatThrownBy(() -> CheckSettings.of("ture", List.of())).hasMessageContaining("true or false, not 'ture'");
    }
}
