package io.github.kconfig4j.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
    @TempDir
    Path folder;

    private Kconfig load(String tree) {
        return Kconfig.loader()
                .shell((command, directory, environment, timeout) -> new Shell.Result(1, "", ""))
                .load(Tools.write(folder.resolve("Kconfig"), tree.replace("; ", "\n\t")));
    }

    private Answer enable(String tree, String... goals) {
        return Solver.of(load(tree).resolve(Assignments.none())).enable(List.of(goals));
    }

    @Test
    void alternativesComeFewestFirstWithTheirSideEffects() {
        assertThat(enable(
                        "config A; bool \"A\"\nconfig B; bool \"B\"\nconfig C; bool \"C\"; select D\nconfig D; bool\nconfig X; bool \"X\"; depends on A && B || C\n",
                        "X"))
                .hasToString("To get X:\n  1. C=y, X=y\n     also changes: D n -> y\n  2. A=y, B=y, X=y");
    }

    @Test
    void aFixMeetsTheDependenciesOfWhatItSelects() {
        assertThat(enable(
                                "config BUS; bool \"B\"\nconfig DRIVER; bool; depends on BUS\nconfig X; bool \"X\"; select DRIVER\n",
                                "X")
                        .fixes()
                        .get(0)
                        .assignments())
                .containsOnlyKeys("BUS", "X");
    }

    @Test
    void numbersAndStringsTakeTheValuesThatTheTreeOrTheGoalMentions() {
        String tree =
                "config N; int \"N\"; range 1 99; default 2\nconfig COPY; def_int N\nconfig S; string \"S\"\nconfig X; def_bool COPY > 40 && COPY < 42 && S = \"on\"\n";
        assertThat(enable(tree, "X").fixes().get(0).assignments()).isEqualTo(Map.of("N", "41", "S", "on"));
        assertThat(enable(tree, "COPY=77").fixes().get(0).assignments()).isEqualTo(Map.of("N", "77"));
        assertThat(enable(tree, "N=100").obstacles()).containsExactly("N has the range 1 to 99 (Kconfig:3)");
        assertThatThrownBy(() -> enable(tree, "N=many"))
                .isInstanceOf(KconfigException.class)
                .hasMessageContaining("not a value of the int N");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "depends on ARM64 | X | needs ARM64, which this tree never defines",
                "depends on $(success probe) | X | a probe that gave n: probe",
                "depends on ON && A && !A | X | needs A and !A, which cannot hold together",
                "depends on !ON | X | ON to be off, which it never is",
                "select NEVER | X | past its dependencies: NEVER",
                "depends on !A | X,A | not all together",
                "depends on y | ON=n | always on"
            })
    void anImpossibleGoalIsExplainedInTermsOfTheTree(String attribute, String goals, String reason) {
        Answer answer = enable(
                "config ON; def_bool y\nconfig A; bool \"A\"\nconfig NEVER; bool; depends on n\nconfig X; bool \"X\"; "
                        + attribute + "\n",
                goals.split(",", -1));
        assertThat(answer.status()).isEqualTo(Answer.Status.IMPOSSIBLE);
        assertThat(answer.toString()).contains(reason);
    }

    @Test
    void runningOutOfTimeIsNotImpossible() {
        Kconfig kconfig = load("config A; bool \"A\"; select B\nconfig B; bool; depends on !C\nconfig C; bool \"C\"\n");
        assertThat(Solver.of(kconfig.resolve(Assignments.none()))
                        .timeout(Duration.ZERO)
                        .enable(List.of("A"))
                        .status())
                .isEqualTo(Answer.Status.OUT_OF_TIME);
        assertThat(Lint.of(kconfig).timeout(Duration.ZERO).run())
                .extracting(Finding::check)
                .containsExactly(Check.UNDECIDED);
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> "config S" + i + "; def_bool S" + (i + 1) + "\n")
                .collect(Collectors.joining());
        assertThat(enable(chain + "config S20000; bool \"Root\"\n", "S0")
                        .fixes()
                        .get(0)
                        .assignments())
                .containsOnlyKeys("S20000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "unmet-select | 3 | config A; bool \"A\"; select B; config B; bool; depends on C; config C; bool \"C\"",
                "never-on | 1 | config A; bool \"A\"; depends on B && !B; config B; bool \"B\"",
                "never-picked | 5 | choice; prompt \"P\"; config A; bool \"A\"; config B; bool \"B\"; depends on n; endchoice",
                "dead-default | 4 | config A; int; default 1; default 2",
                "dead-default | 4 | choice; prompt \"P\"; default A; default B; config A; bool \"A\"; config B; bool \"B\"; endchoice",
                "undefined-symbol | 3 | config A; bool \"A\"; select GHOST",
                "select-choice-member | 3 | config A; bool \"A\"; select B; choice; prompt \"P\"; config B; bool \"B\"; endchoice",
                "default-out-of-range | 4 | config A; hex; range 1 ff; default 100",
                "empty-range | 3 | config A; int \"A\"; range 5 2",
                "empty-range | 3 | config A; int \"A\"; range 1 TOP; config TOP; int \"Top\"",
                "default-type | 3 | config A; int; default \"many\"",
                "idle-escape | 3 | config A; string; default \"a\\n\"",
                "swallowed-entry | 5 | config A; bool \"A\"; help;   Text.;   config B;   bool \"B\""
            })
    void eachCheckFindsItsDefectAndCanBeTurnedOff(String name, int line, String tree) {
        Kconfig kconfig = load(tree + "\n");
        List<Finding> findings = Lint.of(kconfig).run();
        assertThat(findings)
                .singleElement()
                .asString()
                .startsWith("Kconfig:" + line + ":")
                .contains("[" + name + "]");
        assertThat(Lint.of(kconfig).skip(Check.named(name)).run()).isEmpty();

        JsonObject result = JsonParser.parseString(Lint.of(kconfig).toSarif(findings, folder))
                .getAsJsonObject()
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
        assertThat(result.get("ruleId").getAsString()).isEqualTo(name);
        assertThat(result.get("locations").toString()).contains("\"uri\":\"Kconfig\"", "\"startLine\":" + line);
    }

    @Test
    void aRangeThatOnlyAUserCanEmptyIsNoDefect() {
        assertThat(Lint.of(load("config A; int \"A\"; range 1 TOP; config TOP; int \"Top\"; default 4\n"))
                        .run())
                .isEmpty();
    }

    @Test
    void aCapitalYIsTakenForY() {
        assertThat(Lint.of(load("config A; bool \"A\"; default Y\n")).run())
                .singleElement()
                .asString()
                .contains("did you mean y?");
    }

    @Test
    void sarifHasWhatGitHubAsksFor() {
        JsonObject log = JsonParser.parseString(
                        Lint.of(load("config A; bool \"A\"\n")).toSarif(List.of(), folder))
                .getAsJsonObject();
        JsonObject run = log.getAsJsonArray("runs").get(0).getAsJsonObject();
        assertThat(log.get("$schema").getAsString()).endsWith("sarif-2.1.0.json");
        assertThat(run.get("columnKind").getAsString()).isEqualTo("utf16CodeUnits");
        assertThat(run.getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules"))
                .hasSameSizeAs(Check.values())
                .allMatch(rule -> rule.getAsJsonObject().keySet().containsAll(List.of("fullDescription", "help")));
    }

    @Test
    void whatOnlyThisToolchainRulesOutIsNoDefect() {
        assertThat(Lint.of(
                                load(
                                        "config HAS; def_bool $(success probe)\nconfig A; int \"A\"; depends on HAS; default 1 if $(java-version) > 999; default 2\n"))
                        .run())
                .isEmpty();
    }
}
