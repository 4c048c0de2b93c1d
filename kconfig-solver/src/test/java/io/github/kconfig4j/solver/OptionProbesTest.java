package io.github.kconfig4j.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver on probes that read options. */
class OptionProbesTest {
    private static final String OPTIONS = """
            config A / bool "A"
            config B / bool "B"
            choice / prompt "Size" / config SMALL / bool "S" / config LARGE / bool "L" / endchoice
            config BITS / int / default 64 if LARGE / default 32
            config LEVEL / int "Level" / range 1 9 / default 2
            config NAME / string "Name" / default "one"
            config IS_TWO / def_bool NAME = "two"
            config COPY / def_string "$(shell echo $NAME)"
            """;

    @TempDir
    Path folder;

    private Kconfig load(String tree) {
        Tools.require("sh");
        return Kconfig.loader()
                .load(Tools.write(folder.resolve("Kconfig"), (OPTIONS + tree + "\n").replace(" / ", "\n")));
    }

    private Answer enable(String tree, String goal) {
        return Solver.of(load(tree).resolve(Assignments.none())).enable(List.of(goal));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            value = {
                "def_bool $(success test $A$B = yn) → X → 1. A=y",
                "def_bool $(success test $BITS -gt 40) → X → 1. LARGE=y",
                "def_bool $(success test $LEVEL = 7) → X → 1. LEVEL=7",
                "def_bool $(success test $COPY = two) → X → 1. NAME=\"two\"",
                "def_int $(shell expr $BITS / 8) → X=8 → 1. LARGE=y",
                "bool \"X\" / depends on $(shell expr $LEVEL + $BITS) > 72 → X → 1. LARGE=y, LEVEL=9, X=y",
                "def_bool $(success test $SMALL = $LARGE) → X → No configuration gives X",
                "def_bool $(success test $LEVEL = 10) → X → holds for no value that LEVEL can have",
                "def_bool $(success test $NAME = three) && A && !A → X → No configuration gives X",
                "def_bool $(success test $NAME = three) → X → but there may be one",
                "def_bool $(success test $COPY = three) → X → a probe depends on NAME",
                "def_bool \"$(shell test $A = n && echo n)\" → X → with some values a probe fails",
                "def_bool A / config Y / def_string \"$(shell test $A = n)\" → X → with some values a probe fails"
            })
    void enable(String definition, String goal, String expected) {
        assertThat(enable("config X / " + definition.replace("$BITS / 8", "$BITS '/' 8"), goal)
                        .toString())
                .contains(expected);
    }

    @Test
    void onlyValuesThatTheTreeAllowsAndListsAreRun() {
        enable("config X / def_bool $(failure echo $SMALL$LARGE-$NAME >>runs)", "X");
        assertThat(Tools.read(folder.resolve("runs")).lines())
                .containsExactlyInAnyOrder("yn-one", "yn-two", "ny-one", "ny-two");
    }

    @Test
    void beyondTheSetsThatAreTriedEachAnswerIsStillChecked() {
        String options = IntStream.range(0, 7)
                .mapToObj(i -> "config O" + i + " / bool \"O\"\n")
                .collect(Collectors.joining());
        Answer answer = enable(options + "config X / def_bool $(success test $O0$O1$O2$O3$O4$O5$O6 = ynnnnny)", "X");
        assertThat(answer.fixes())
                .singleElement()
                .satisfies(fix -> assertThat(fix.assignments()).containsOnlyKeys("O0", "O6"));
    }

    @Test
    void lintCallsNothingDeadForAProbeAndFindsASelectThroughOne() {
        List<Finding> findings = Lint.of(load("""
                        config RARE / def_bool $(success test $NAME = rare)
                        config TARGET / bool / depends on $(success test $BITS = 32)
                        config SOURCE / bool "S" / select TARGET""")).run();
        assertThat(findings).singleElement().asString().contains("SOURCE can force TARGET", "CONFIG_LARGE=y");
    }
}
