package io.github.kconfig4j.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    @TempDir
    Path folder;

    private Path top() {
        return folder.resolve("Kconfig");
    }

    private BuildContext record(String tree, Dialect dialect, Map<String, String> variables) {
        Tools.write(top(), tree);
        Kconfig kconfig =
                Kconfig.loader().dialect(dialect).environment(variables).load(top());
        return BuildContext.of(kconfig.resolve(Assignments.none()), folder, List.of());
    }

    private Analysis replay(BuildContext context, String tree) {
        return Analysis.of(context, top(), Map.of(top(), tree));
    }

    private Analysis unrecorded(String tree) {
        return replay(record("", Dialect.EXTENDED, Map.of()), tree);
    }

    @Test
    void aReplayGivesTheValuesOfTheBuildAndRunsNothing() throws IOException {
        String tree = """
                config WORD
                \tstring
                \tdefault "$(shell,touch ran; echo $(GREETING))"
                config LATE
                \tdef_bool $(success,touch ran; test $(value WORD) = hello)
                config FAILS
                \tdef_bool $(success,false)
                config JAVA
                \tdef_bool $(java-has-class,java.util.List)
                """;
        BuildContext context = record(tree, Dialect.EXTENDED, Map.of("GREETING", "hello"));
        Files.delete(folder.resolve("ran"));
        Configuration config = replay(context, tree).kconfig().resolve(Assignments.none());
        assertThat(config.toMap())
                .isEqualTo(Map.of("CONFIG_WORD", "hello", "CONFIG_LATE", "y", "CONFIG_FAILS", "n", "CONFIG_JAVA", "y"));
        assertThat(config.kconfig().symbols()).noneMatch(new Doubts(config)::isDoubtful);
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void pythonIsRecalledAndNeverStarted() throws IOException {
        Tools.require("python3");
        Tools.write(
                folder.resolve("kconfigfunctions.py"),
                "open('ran', 'w').close()\nfunctions = {'twice': (lambda k, n, a: a + a, 1, 1)}\n");
        String tree = "config OLD\n\tdef_int $(twice,4)\n";
        BuildContext context = record(tree, Dialect.ZEPHYR, Map.of());
        Files.delete(folder.resolve("ran"));
        Analysis analysis = replay(context, tree + "config NEW\n\tdef_int $(twice,5)\n");
        Configuration config = analysis.kconfig().resolve(Assignments.none());
        assertThat(config.value("OLD")).isEqualTo("44");
        assertThat(config.kconfig().symbols())
                .filteredOn(new Doubts(config)::isDoubtful)
                .map(Symbol::name)
                .containsExactly("NEW");
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void theRecordHoldsNoVariableThatOnlyACommandNames() {
        BuildContext context = record(
                "config A\n\tdef_bool $(success,test -n \"$TOKEN\" -a -n $(SEEN)$(UNSET))\n",
                Dialect.EXTENDED,
                Map.of("TOKEN", "secret", "SEEN", "x"));
        assertThat(new String(context.render(folder.resolve("build/context.json")), UTF_8))
                .contains("\"SEEN\": \"x\"", "\"UNSET\": null", "\"top\": \"../Kconfig\"")
                .doesNotContain("secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def_bool $(shell,touch ran)",
                "def_bool $(cc-option -O2)",
                "def_bool $(failure,touch ran)",
                "def_bool $(if-success,touch ran,y,n)",
                "def_bool $(javac-option,-g)",
                "def_bool $(java-has-class,java.util.List)",
                "def_bool $(HOME)",
                "def_bool ${HOME} = \"\"",
                "def_int $(cc-version)",
                "def_string \"$(shell touch ran)\"",
                "bool\n\toption shell=\"touch ran\"",
                "def_int 5\n\trange 1 $(stdout touch ran)",
                "def_bool $(success touch ran $(value KNOWN))",
                "def_bool $($(shell,touch ran),x)",
                "def_bool KNOWN && !$(success,touch ran)"
            })
    void whatHasNoRecordIsUnknownAndNoFault(String lines) {
        Analysis analysis = unrecorded(
                "$(shell,touch ran)\n$(error-if,$(success,touch ran),no)\nconfig KNOWN\n\tdef_bool y\nconfig A\n\t"
                        + lines + "\n");
        Configuration config = analysis.kconfig().resolveLeniently(Assignments.none());
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.isWhole()).isTrue();
        assertThat(config.kconfig().symbols())
                .filteredOn(new Doubts(config)::isDoubtful)
                .map(Symbol::name)
                .containsExactly("A");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void doubtSpreadsOnlyWhereTheAnswerMatters() {
        Configuration config = unrecorded("""
                config PROBED
                \tdef_bool $(success,true)
                \tselect SELECTED
                config SELECTED
                \tbool
                config OFF
                \tbool
                config NEEDS_IT
                \tbool "a" if PROBED
                config OFF_ANYWAY
                \tbool "b" if PROBED && OFF
                config ON_ANYWAY
                \tdef_bool PROBED || !OFF
                config CHOSEN
                \tbool "c"
                \tdefault PROBED
                choice
                \tprompt "d"
                config FIRST
                \tbool "e" if PROBED
                config SECOND
                \tbool "f"
                endchoice
                """)
                .kconfig()
                .resolve(Assignments.none()
                        .with("NEEDS_IT", "y")
                        .with("OFF_ANYWAY", "y")
                        .with("CHOSEN", "y"));
        assertThat(config.kconfig().symbols())
                .filteredOn(new Doubts(config)::isDoubtful)
                .map(Symbol::name)
                .containsExactly("PROBED", "SELECTED", "NEEDS_IT", "FIRST", "SECOND");
    }

    @ParameterizedTest
    @ValueSource(strings = {"source \"$(ARCH)/Kconfig\"", "osource \"$(shell,pwd)/*\"", "config $(NAME)_LEVEL\n\tint"})
    void anUnknownNameOrPathLeavesAGap(String lines) {
        Analysis analysis = unrecorded(lines + "\nconfig AFTER\n\tbool\n");
        assertThat(analysis.isWhole()).isFalse();
        assertThat(analysis.diagnostics()).map(Diagnostic::severity).containsExactly(Diagnostic.Severity.INFO);
        assertThat(analysis.kconfig().symbols()).map(Symbol::name).containsExactly("AFTER");
    }

    @Test
    void theTreeComesWithAllItsErrors() {
        Analysis analysis = unrecorded(
                "oops\n".repeat(40) + "source \"Kconfig\"\nconfig LOOP\n\tdef_bool LOOP\nconfig FINE\n\tdef_bool y\n");
        assertThat(analysis.diagnostics())
                .hasSize(42)
                .map(Diagnostic::code)
                .endsWith("syntax", "recursive-source", "dependency-loop");
        assertThat(analysis.kconfig().resolve(Assignments.none()).isEnabled("FINE"))
                .isTrue();
    }
}
