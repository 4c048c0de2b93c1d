package io.github.kconfig4j.solver.space;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceTest {
    private static final String TREE = """
            config NET
            \tbool "net"
            config WIFI
            \tbool "wifi"
            \tdepends on NET
            config LOG
            \tbool "log"
            \tdefault y
            config TRACE
            \tbool "trace"
            \tdepends on LOG
            \tdefault y
            config RADIO
            \tbool
            \tdepends on NET
            config FM
            \tbool "fm"
            \tselect RADIO
            config LEVEL
            \tint "level"
            \tdefault 1
            """;

    @TempDir
    Path folder;

    private Configuration base(String text, Assignments values) {
        return Kconfig.loader()
                .load(Tools.write(folder.resolve("Kconfig"), text))
                .resolve(values);
    }

    private Optional<Map<String, String>> find(String expression, String... vary) {
        return find(List.of(base(TREE, Assignments.none())), Condition.of(0, expression), vary);
    }

    private static Optional<Map<String, String>> find(List<Configuration> trees, Condition goal, String... vary) {
        Space space = new Space(trees, goal.atoms(), List.of(vary), false, Duration.ofSeconds(30));
        return space.find(goal, List.of())
                .map(point -> space.reduce(point, each -> each.holds(goal)).changes());
    }

    @Test
    void aConfigurationHasNoAssignmentToSpare() {
        assertThat(find("WIFI")).contains(Map.of("NET", "y", "WIFI", "y"));
        assertThat(find("TRACE")).contains(Map.of());
        assertThat(find("WIFI && !NET")).isEmpty();
    }

    @Test
    void noneHasAnUnmetDependency() {
        assertThat(find("FM && !NET")).isEmpty();
        assertThat(find("FM")).contains(Map.of("NET", "y", "FM", "y"));
    }

    @Test
    void numbersTakeTheValuesThatAConditionTellsApart() {
        assertThat(find("LEVEL > 7")).contains(Map.of("LEVEL", "8"));
    }

    @Test
    void whatDoesNotVaryIsAssignedOnlyWhereAVariedValueNeedsIt() {
        assertThat(find("WIFI", "WIFI")).isPresent();
        assertThat(find("FM", "FM")).isPresent();
        assertThat(find("NET && !WIFI", "WIFI")).isEmpty();
        assertThat(find("!LOG", "TRACE")).isEmpty();
        assertThat(find("LEVEL > 7", "WIFI")).isEmpty();
    }

    @Test
    void anAssignmentReachesEveryTreeThatDefinesItsName() {
        List<Configuration> trees = List.of(
                base(TREE, Assignments.none()), base(TREE, Assignments.none().with("NET", "y")));
        Condition first = Condition.of(0, "NET");
        Condition second = Condition.of(1, "NET");
        assertThat(find(trees, first.not().and(second))).contains(Map.of());
        assertThat(find(trees, first.and(second.not()))).isEmpty();
    }

    @Test
    void aConditionIsWrittenAsKconfig() {
        Condition either = Condition.of(0, "A || B");
        assertThat(either.and(Condition.of(0, "C").not())).hasToString("(A || B) && !C");
        assertThat(either.and(Condition.of(0, "C")).not()).hasToString("!(A || B) || !C");
        assertThat(either.or(either.not())).isEqualTo(Condition.ALWAYS);
    }
}
