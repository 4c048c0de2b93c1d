package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a person is told of assignments that do not hold. */
class SummaryTest {
    private static final String GENERATED = "#\n# Automatically generated file; DO NOT EDIT.\n#\n";

    @TempDir
    Path folder;

    private static String numbered(int count, String line) {
        return IntStream.range(0, count)
                .mapToObj(i -> line.replace("@", Integer.toString(i)))
                .collect(Collectors.joining());
    }

    @Test
    void aPersonsLossesComeFirstThenCausesThenUnknownNames() {
        Kconfig kconfig = Trees.load(
                folder,
                "config TOOL\n\tdef_bool n\nconfig BTF\n\tbool \"b\"\n\tdepends on TOOL\n"
                        + numbered(6, "config USER@\n\tbool \"u\"\n\tdepends on BTF\n")
                        + "config SLOTS\n\tint \"s\"\n\trange 1 3\n");
        Configuration config = kconfig.resolve(Trees.file(GENERATED + numbered(400, "CONFIG_GONE_@=y\n")
                        + "CONFIG_TOOL=y\nCONFIG_BTF=y\n" + numbered(6, "CONFIG_USER@=y\n"))
                .then(Assignments.parse("CONFIG_SLOTS=9".getBytes(UTF_8), "mine")));
        assertThat(config.droppedAssignments()).hasSize(408);
        assertThat(config.summarize(config.diagnostics(), 50))
                .extracting(Diagnostic::message)
                .containsExactly(
                        "CONFIG_SLOTS=9 does not hold: it is outside the range; it is 3",
                        "TOOL=n, so 7 assignments do not hold: CONFIG_BTF=y, CONFIG_USER0=y, CONFIG_USER1=y, CONFIG_USER2=y and 3 more",
                        "400 options that this tree does not have: CONFIG_GONE_0=y, CONFIG_GONE_1=y, CONFIG_GONE_2=y, CONFIG_GONE_3=y and 396 more");
    }

    @ParameterizedTest
    @CsvSource({"2,2", "10,3", "50,20", "50,60", "50,500"})
    void theLinesNeverExceedTheLimit(int limit, int causes) {
        Configuration config = Trees.load(
                        folder, numbered(causes, "config P@\n\tbool \"p\"\nconfig C@\n\tbool \"c\"\n\tdepends on P@\n"))
                .resolve(Trees.file(numbered(causes, "CONFIG_C@=y\n")));
        List<Diagnostic> summary = config.summarize(config.diagnostics(), limit);
        assertThat(summary.stream().flatMap(each -> each.toString().lines())).hasSizeLessThanOrEqualTo(limit);
        assertThat(summary.get(0).message()).startsWith("CONFIG_C0=y");
        assertThat(summary.get(summary.size() - 1).code()).isEqualTo("shortened");
    }

    @Test
    void aGeneratedFileNeverFailsThroughALookAlike() {
        Kconfig kconfig = Trees.load(folder, "config AUDIO\n\tbool \"a\"\n\tdefault y\n");
        String line = "# CONFIG_AUDOI is not set\n";
        assertThat(kconfig.resolve(Trees.file(line)).droppedAssignments()).hasSize(1);
        assertThat(kconfig.resolve(Trees.file(GENERATED + line)).droppedAssignments())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CONFIG_AUDIO, AUDIO",
        "AUDOI, AUDIO",
        "audio, AUDIO",
        "NTE, NET",
        "ACPIAC, ACPI_AC",
        "ACPI_BATERY, ACPI_BATTERY",
        "ACPI_EC,",
        "TCP_IPV4,",
        "NFT,"
    })
    void aLineIsQuotedAsTypedAndOnlyALikelyNameIsSuggested(String name, String meant) {
        String tree = "AUDIO NET ACPI_AC ACPI_BATTERY TCP_IPV6 ".replaceAll("(\\w+) ", "config $1\n\tbool \"x\"\n");
        assertThat(Trees.load(folder, tree)
                        .resolve(Trees.file("CONFIG_" + name + "=y"))
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("CONFIG_" + name + "=y has no effect: this tree has no such symbol"
                        + (meant == null ? "" : "; did you mean CONFIG_" + meant + "?"));
    }

    @Test
    void theCauseIsAnOptionThatTheTreeHas() {
        Configuration config = Trees.load(
                        folder,
                        "config PCI\n\tbool \"p\"\n"
                                + numbered(3, "config C@\n\tbool \"c\"\n\tdepends on ALPHA || PCI\n"))
                .resolve(Trees.file(numbered(3, "CONFIG_C@=y\n")));
        assertThat(config.summarize(config.diagnostics(), 50).get(0).message()).startsWith("PCI=n, so 3");
    }
}
