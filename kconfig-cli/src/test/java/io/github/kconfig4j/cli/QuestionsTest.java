package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --oldconfig} warns of, and when it gives up on an answer. */
class QuestionsTest {
    private static final String TREE = """
            config BUS
            \tbool "Bus"
            config RADIO
            \tbool "Radio"
            \tdepends on BUS
            config SLOTS
            \tint "Slots"
            \trange 2 8
            \tdefault 4
            choice
            \tprompt "Size"
            config SMALL
            \tbool "Small"
            config LARGE
            \tbool "Large"
            endchoice
            """;

    @TempDir
    Path folder;

    private Session cli;

    @BeforeEach
    void writeTree() {
        cli = new Session(folder);
        cli.write("Kconfig", TREE);
    }

    private void answer(String lines) {
        cli.input = new ByteArrayInputStream(lines.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"y,CONFIG_RADIO=y", "?,# CONFIG_BUS is not set"})
    void aRepeatedAnswerThatDoesNotFitGivesTheDefault(String answer, String line) {
        answer((answer + "\n").repeat(10_000));
        cli.succeed("--oldconfig");
        assertThat(cli.output).contains("taking the default").hasSizeLessThan(3000);
        assertThat(cli.read(".config")).contains(line, "CONFIG_SLOTS=4", "CONFIG_SMALL=y");
    }

    @Test
    void anAssignmentIsJudgedOnceAfterTheAnswers() {
        cli.write(".config", "CONFIG_RADIO=y\n");
        answer("y\n");
        cli.succeed("--oldconfig", "--strict");
        assertThat(cli.output).doesNotContain("warning");

        cli.write(".config", "CONFIG_RADIO=y\nCONFIG_GONE=y\n");
        answer("n\n");
        cli.succeed("--oldconfig");
        assertThat(cli.output).containsOnlyOnce("CONFIG_RADIO=y does not hold").containsOnlyOnce("CONFIG_GONE");
    }

    @Test
    void aNumberThatIsAskedForAgainIsNotLostInSilence() {
        cli.write(".config", "CONFIG_SLOTS=99\n");
        cli.succeed("--oldconfig", "--dialect=linux-6.1");
        assertThat(cli.output).containsOnlyOnce("CONFIG_SLOTS=99 does not hold");
    }

    @Test
    void anEmptyRangeIsPointedOutBeforeItsQuestion() {
        cli.write("Kconfig", "config N\n\tint \"Count\"\n\trange 5 2\n");
        cli.succeed("--oldconfig");
        assertThat(cli.output).containsOnlyOnce("is empty").containsSubsequence("is empty", "Count (N)");
    }
}
