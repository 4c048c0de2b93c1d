package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends EditorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "defconfig|CONFIG_‸|CONFIG_NET CONFIG_NET_NAME CONFIG_PORT",
                "defconfig|nam‸|CONFIG_NET_NAME",
                "defconfig|# CONFIG_PO‸|CONFIG_PORT",
                "defconfig|# The po‸|``",
                "defconfig|CONFIG_NET=‸|y n",
                "defconfig|CONFIG_PORT=‸|8 1 99",
                "defconfig|CONFIG_NET_NAME=\"h‸|\"home\"",
                "radio/Kconfig|config A;\tdep‸|depends on",
                "radio/Kconfig|config A;\tdepends ‸|on",
                "radio/Kconfig|config NEW;\tbool;if (PORT > 1 && !NE‸|NET NEW NET_NAME",
                "radio/Kconfig|config A;\tselect HI‸;\tbool|HIDDEN",
                "radio/Kconfig|config A;\tselect NET ‸|if",
                "radio/Kconfig|config A;\tbool \"NE‸|``",
                "radio/Kconfig|config A;\thelp;\t  dep‸|``",
                "radio/Kconfig|if NET # NE‸|``",
                "radio/Kconfig|config NE‸|``",
                "radio/Kconfig|if $(cc-has-h‸|cc-has-header",
                "radio/Kconfig|if $(success test $(value POR‸|PORT",
                "radio/Kconfig|source \"oth‸\"|other/",
                "radio/Kconfig|source \"other/‸|Kconfig",
                "radio/Kconfig|rsource \"../ra‸|radio/"
            })
    void offersWhatCanStandThere(String file, String lines, String expected) {
        String text = lines.replace(';', '\n');
        open(TREE + "//- radio/Kconfig\n").type(file, text.replace(Editor.CURSOR, ""));
        assertThat(labels(editor.at("completion", file, text, Map.of())).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    private static Stream<String> labels(JsonElement list) {
        return Editor.objects(list.getAsJsonObject().get("items"))
                .map(each -> each.get("label").getAsString());
    }

    @Test
    void aLongListIsCutAndSaysSo() {
        open("//- defconfig\nCONFIG_\nCONFIG_S999\n//- Kconfig\n"
                + IntStream.range(0, 1000)
                        .mapToObj(n -> "config S" + n + "\n\tbool \"s\"\n")
                        .collect(Collectors.joining()));
        assertThat(editor.at("completion", "defconfig", "CONFIG_‸", Map.of())
                        .getAsJsonObject()
                        .get("isIncomplete")
                        .getAsBoolean())
                .isTrue();
        assertThat(labels(editor.at("completion", "defconfig", "S999‸", Map.of())))
                .containsExactly("CONFIG_S999");
    }
}
