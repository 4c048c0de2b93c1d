package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest extends EditorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CONFIG_RADIO=y|W [CONFIG_RADIO=y] CONFIG_RADIO=y does not hold: a dependency is not met|NET=n",
                "CONFIG_HIDDEN=y|W [CONFIG_HIDDEN=y] |has no prompt",
                "CONFIG_PORT=100|W [100] |outside the range",
                "CONFIG_PORT=many|W [many] |cannot use",
                "CONFIG_RADOI=y|W [CONFIG_RADOI] |did you mean CONFIG_RADIO?",
                "CONFIG_BOARD=y|W [CONFIG_BOARD] |does not read other/Kconfig",
                "# CONFIG_BOARD is not set|I [CONFIG_BOARD] |does not read other/Kconfig",
                "CONFIG_NET|W [CONFIG_NET] |cannot read"
            })
    void saysWhyAnAssignmentDoesNotHold(String line, String start, String reason) {
        assertThat(open(TREE).problems("defconfig", "# 📻\r\n" + line + "\r\n"))
                .singleElement()
                .asString()
                .startsWith(start)
                .contains(reason);
    }

    @Test
    void aFileIsJudgedOnTheLayersBeneathIt() {
        open(TREE + "//- defconfig\nCONFIG_NET=y\n//- .config\n# CONFIG_NET is not set\n");
        assertThat(editor.problems("editions/paid.config", "CONFIG_RADIO=y\n")).isEmpty();
        assertThat(editor.problems("extra.conf", "CONFIG_RADIO=y\n")).hasSize(1);
        assertThat(editor.problems("board_defconfig", "CONFIG_RADIO=y\n")).hasSize(1);
        editor.type("defconfig", "");
        assertThat(editor.problems("editions/paid.config")).hasSize(1);
    }

    @Test
    void anotherProgramsSettingsAreLeftAlone() {
        open(TREE).type("nginx.conf", "worker_processes 4;\n");
        assertThat(editor.at("completion", "nginx.conf", "work‸", Map.of())
                        .getAsJsonObject()
                        .getAsJsonArray("items"))
                .isEmpty();
    }

    @Test
    void nothingThatRestsOnAnUnknownProbeIsAFault() {
        open(
                TREE
                        + "//- radio/Kconfig\nconfig FAST\n\tbool \"a\"\n\tdepends on $(cc-option -O3)\nconfig RADIO\n\tbool \"b\" if NET\n");
        assertThat(editor.problems("defconfig", "CONFIG_FAST=y\nCONFIG_RADIO=y\n"))
                .singleElement()
                .asString()
                .startsWith("W [CONFIG_RADIO=y]");
        assertThat(editor.hover("defconfig", "CONFIG_F‸")).contains("Its value is unknown", "no recorded answer");
        assertThat(editor.hover("radio/Kconfig", "cc-op‸"))
                .contains("This is unknown")
                .doesNotContain("\uDBFE", "?");
    }

    private Map<String, String> fixes(String file, String text) {
        editor.type(file, text);
        Map<String, ?> everything =
                Map.of("start", Map.of("line", 0, "character", 0), "end", Map.of("line", 99, "character", 0));
        return Editor.objects(editor.client.ask(
                        "codeAction", file, Map.of("range", everything, "context", Map.of("diagnostics", List.of()))))
                .collect(Collectors.toMap(
                        each -> each.get("title").getAsString(),
                        each -> editor.applied(each.get("edit")).get(file)));
    }

    @Test
    void aFixAddsLinesAndKeepsCommentsAndLineEnds() {
        open(TREE);
        assertThat(fixes("defconfig", "# Ours\r\nCONFIG_RADIO=y\r\n# End"))
                .isEqualTo(Map.of("Set NET=y", "# Ours\r\nCONFIG_RADIO=y\r\nCONFIG_NET=y\r\n# End"));
        assertThat(fixes("defconfig", "CONFIG_RADIO=y")).containsValue("CONFIG_RADIO=y\nCONFIG_NET=y");
        assertThat(fixes("defconfig", "CONFIG_RADIO=y\n# CONFIG_NET is not set # Too large\n"))
                .containsValue("CONFIG_RADIO=y\n# Too large\nCONFIG_NET=y\n");
    }

    @Test
    void aFixSaysWhatItDefeatsAndThereIsNoneForTheImpossible() {
        open(TREE + "//- radio/Kconfig\nconfig ALONE\n\tbool \"a\" if !NET\nconfig RADIO\n\tbool \"b\" if NET\n");
        assertThat(fixes("defconfig", "CONFIG_ALONE=y\nCONFIG_RADIO=y\n"))
                .containsOnlyKeys("Set NET=y, which defeats the assignment of ALONE");
        assertThat(fixes("defconfig", "CONFIG_HIDDEN=y\nCONFIG_PORT=100\n")).isEmpty();
    }

    @Test
    void aNewPickTakesBackTheOldOne() {
        open(
                "//- Kconfig\nchoice\n\tprompt \"p\"\nconfig A\n\tbool \"a\"\nconfig B\n\tbool \"b\"\nendchoice\nconfig C\n\tbool \"c\" if B\n");
        assertThat(fixes("defconfig", "CONFIG_A=y\nCONFIG_C=y\n"))
                .isEqualTo(Map.of("Set B=y, A=n", "# CONFIG_A is not set\nCONFIG_C=y\nCONFIG_B=y\n"));
        assertThat(fixes("defconfig", "CONFIG_A=y\nCONFIG_B=y\n")).containsValue("CONFIG_A=y\n# CONFIG_B is not set\n");
    }

    @Test
    void aTypoHasAFix() {
        open(TREE);
        assertThat(fixes("defconfig", "CONFIG_PROT=5\n")).isEqualTo(Map.of("Change to CONFIG_PORT", "CONFIG_PORT=5\n"));
        assertThat(fixes("defconfig", "PORT=5\n")).containsValue("CONFIG_PORT=5\n");
        assertThat(fixes("radio/Kconfig", "config A\n\tdef_bool !NETT\n")).containsValue("config A\n\tdef_bool !NET\n");
        assertThat(fixes("radio/Kconfig", "config A\n\tdef_bool $(cc-optoin -O2)\n"))
                .containsValue("config A\n\tdef_bool $(cc-option -O2)\n");
    }
}
