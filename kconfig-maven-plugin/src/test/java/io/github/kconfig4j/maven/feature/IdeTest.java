package io.github.kconfig4j.maven.feature;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.Markers;
import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the plugin asks of, and tells, an IDE's build context. */
class IdeTest {
    private static final Path KCONFIG = Path.of("Kconfig");

    private final Map<Object, Object> values = new HashMap<>();
    private final Set<Object> changed = new HashSet<>();
    private final Set<Object> marked = new HashSet<>();
    private boolean incremental = true;

    private final BuildContext context = (BuildContext) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {BuildContext.class},
            (proxy, method, given) -> switch (method.getName()) {
                case "isIncremental" -> incremental;
                case "hasDelta" -> changed.contains(given[0]);
                case "getValue" -> values.get(given[0]);
                case "setValue" -> values.put(given[0], given[1]);
                case "addMessage" -> marked.add(given[0]);
                case "removeMessages" -> marked.remove(given[0]);
                default -> throw new UnsupportedOperationException(method.getName());
            });

    @BeforeEach
    void buildOnce() {
        Additions additions = new Additions();
        additions.inputs.add(KCONFIG);
        additions.properties = properties -> properties.put("CONFIG_A", "y");
        additions.remember(context);
    }

    @Test
    void anUnrelatedChangeOnlyRepeatsTheAdditionsToTheModel() {
        changed.add(new File("Main.java"));
        MavenProject project = new MavenProject();
        Additions.unchangedSinceLastRun(context).orElseThrow().applyTo(project);
        assertThat(project.getProperties()).containsEntry("CONFIG_A", "y");
    }

    @Test
    void aChangedInputRunsTheGoalUntilItSucceeds() {
        changed.add(KCONFIG.toFile());
        assertThat(Additions.unchangedSinceLastRun(context)).isEmpty();
        changed.clear();
        assertThat(Additions.unchangedSinceLastRun(context)).isEmpty();
    }

    @Test
    void aFullBuildAlwaysRuns() {
        incremental = false;
        assertThat(Additions.unchangedSinceLastRun(context)).isEmpty();
    }

    @Test
    void theNextRunClearsEveryMarker() {
        Diagnostic error = Diagnostic.error("syntax", Location.of("Kconfig"), "wrong");
        new Markers(context, true).add(KCONFIG, error);
        new Markers(context, true).add(Path.of("pom.xml"), error);
        assertThat(marked).hasSize(2);
        new Markers(context, true).clear();
        assertThat(marked).isEmpty();
    }
}
