package io.github.kconfig4j.maven.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningCommentTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '"',
            value = {
                "\"# Licence||# © Me|CONFIG_A=y|# Later|\">\"# Licence||# © Me|\"",
                "\"\uFEFF# Licence\r|CONFIG_A=y\r|\">\"# Licence|\"",
                "\"# Licence|# CONFIG_A is not set|# Later|\">\"# Licence|\"",
                "\"# Licence|# default:|CONFIG_A=y|\">\"# Licence|\"",
                "\"# Licence|#|# Automatically generated file; DO NOT EDIT.|# Title|#|\">\"# Licence|\"",
                "\"# No end of line\">\"# No end of line|\"",
                "|CONFIG_A=y|# Later|>\"\""
            })
    void onlyWhatPrecedesTheFirstValueIsKeptAndOnlyOnce(String before, String kept) {
        byte[] content = "CONFIG_B=y\n".getBytes(UTF_8);
        byte[] after = OpeningComment.carryOver(before.replace('|', '\n').getBytes(UTF_8), content);
        assertThat(after).asString(UTF_8).isEqualTo(kept.replace('|', '\n') + "CONFIG_B=y\n");
        assertThat(OpeningComment.carryOver(after, content)).isEqualTo(after);
    }
}
