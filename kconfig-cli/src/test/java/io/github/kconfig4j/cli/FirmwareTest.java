package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the firmware projects' own programs fail on, and where they write. */
class FirmwareTest {
    private static final String TREE = """
            config BUS
            \tbool "Bus"
            config RADIO
            \tbool "Radio"
            \tdepends on BUS && !ABSENT
            config PUSHY
            \tbool "Pushy"
            \tselect RADIO
            config HIDDEN
            \tdef_bool y
            config SLOTS
            \tint "Slots"
            \trange 2 8
            \tdefault 9 if BIG
            \tdefault 4
            config BIG
            \tbool "Big"
            """;

    @TempDir
    Path folder;

    private Session cli;

    @BeforeEach
    void writeTree() {
        cli = new Session(folder);
        cli.write("Kconfig", TREE);
    }

    private int defconfig(String lines, String... options) {
        cli.write("given", lines.replace(';', '\n') + "\n");
        return cli.run(Stream.concat(Stream.of(options), Stream.of("-s", "--defconfig=given"))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CONFIG_UNKNOWN=y|1|no such symbol",
                "CONFIG_UNKNOWN=n|1|no such symbol",
                "CONFIG_ABSENT=n|1|never defines",
                "CONFIG_HIDDEN=n|1|no prompt",
                "CONFIG_HIDDEN=y|1|no prompt",
                "CONFIG_SLOTS=9|1|it is outside the range",
                "CONFIG_BIG=y|1|outside its range",
                "CONFIG_PUSHY=y|1|unmet direct dependencies",
                "CONFIG_BUS=5|1|a bool takes",
                "CONFIG_RADIO=y|0|warning: CONFIG_RADIO=y does not hold",
                "CONFIG_BUS=y;CONFIG_PUSHY=y;CONFIG_RADIO=n|0|a select overrides it"
            })
    void strictFailsWhereZephyrDoes(String lines, int status, String message) {
        assertThat(defconfig(lines, "--dialect=zephyr", "--strict")).isEqualTo(status);
        assertThat(cli.output).containsOnlyOnce(message);
        assertThat(defconfig(lines, "--dialect=zephyr")).isZero();
    }

    @Test
    void zephyrTakesItsOwnFileBackButNoFaultyTree() {
        assertThat(defconfig("CONFIG_BUS=n;CONFIG_BUS=y", "--dialect=zephyr", "--strict"))
                .isZero();
        cli.succeed("-s", "--dialect=zephyr", "--strict", "--olddefconfig");
        assertThat(cli.output).isEmpty();
        assertThat(folder.resolve("include")).doesNotExist();

        cli.write("Kconfig", "config UNTYPED\n");
        assertThat(defconfig("", "--dialect=zephyr", "--strict")).isOne();
        assertThat(cli.output).containsOnlyOnce("without a type");
    }

    @Test
    void corebootCountsNoReassignmentAndSplitsWhereItIsTold() {
        cli.environment.putAll(Map.of("KCONFIG_WERROR", "1", "KCONFIG_SPLITCONFIG", "split"));
        assertThat(defconfig("CONFIG_BUS=n;CONFIG_BUS=y", "--dialect=coreboot")).isZero();
        assertThat(folder.resolve("split/BUS")).exists();
        assertThat(defconfig("CONFIG_BUS=n;CONFIG_BUS=y", "--dialect=linux-6.1"))
                .isOne();
        assertThat(defconfig("CONFIG_PUSHY=y", "--dialect=coreboot")).isOne();
    }

    @Test
    void corebootSaysWhenItIsRunFromTheWrongFolder() {
        cli.write("coreboot/src/Kconfig", "source \"src/*/Kconfig\"\n");
        cli.write("coreboot/src/cpu/Kconfig", TREE);
        assertThat(defconfig("", "--dialect=coreboot", "coreboot/src/Kconfig")).isZero();
        assertThat(cli.output).contains("nothing matches \"src/*/Kconfig\" in the working directory");
    }

    @Test
    void anIncludeInAUBootDefconfigIsNoComment() {
        assertThat(defconfig("# include the bus;CONFIG_BUS=y", "--dialect=u-boot"))
                .isZero();
        assertThat(defconfig("CONFIG_BIG=y;#include <configs/base_defconfig>", "--dialect=u-boot"))
                .isOne();
        assertThat(cli.output).contains("given:2: error: '#include <configs/base_defconfig>' needs the C preprocessor");
        assertThat(cli.read(".config")).contains("CONFIG_BUS=y");
    }

    @Test
    void aMalformedProbabilityOnlyWarns() {
        cli.environment.put("KCONFIG_PROBABILITY", "50%");
        cli.succeed("--randconfig");
        assertThat(cli.output).contains("warning: ignoring KCONFIG_PROBABILITY");
    }

    @Test
    void zephyrRefusesAnEmptyNumberButNotOneThatIsNotSet() {
        cli.write("Kconfig", "config N\n\tint \"n\"\n\tdefault 1\n");
        cli.write("prj.conf", "# CONFIG_N is not set\n");
        cli.succeed("--dialect=zephyr", "--strict", "--defconfig=prj.conf");
        cli.write("prj.conf", "CONFIG_N=\n");
        assertThat(cli.run("--dialect=zephyr", "--strict", "--defconfig=prj.conf"))
                .isOne();
        assertThat(cli.output).contains("prj.conf:1");
    }

    @ParameterizedTest
    @CsvSource({
        "linux,NR_CPUS",
        "linux-6.1,NR_CPUS nr/cpus.h",
        "u-boot,nr/cpus.h",
        "kconfiglib,nr/cpus.h",
        "zephyr,nr/cpus.h"
    })
    void aChangedSymbolGetsTheFilesThatFixdepLooksFor(String dialect, String names) {
        cli.write("Kconfig", "config NR_CPUS\n\tint \"CPUs\"\n");
        cli.write(".config", "CONFIG_NR_CPUS=4\n");
        cli.succeed("--dialect=" + dialect, "--syncconfig");
        assertThat(Tools.files(folder.resolve("include/config")))
                .filteredOn(name -> !name.startsWith("auto.conf"))
                .containsExactlyInAnyOrder(names.split(" "));
    }

    @Test
    void aFolderStandsInForTheSymbolOfItsName() throws IOException {
        cli.write("Kconfig", "config nr\n\tint \"Nr\"\nconfig NR_CPUS\n\tbool \"CPUs\"\n");
        Path nr = folder.resolve("include/config/nr");
        for (String values : List.of("CONFIG_nr=1\nCONFIG_NR_CPUS=n\n", "CONFIG_nr=1\nCONFIG_NR_CPUS=y\n")) {
            cli.write(".config", values);
            cli.succeed("--dialect=linux-6.1", "--syncconfig");
        }
        assertThat(nr.resolve("cpus.h")).exists();
        Files.setLastModifiedTime(nr, FileTime.fromMillis(0));
        cli.write(".config", "CONFIG_nr=2\nCONFIG_NR_CPUS=y\n");
        cli.succeed("--dialect=linux-6.1", "--syncconfig");
        assertThat(Files.getLastModifiedTime(nr).toMillis()).isPositive();
    }

    @Test
    void aFileWithoutThePrefixSaysHowToEmptyIt() {
        defconfig("# CONFIG_ is empty here;BUS=y;" + "BIG=n;".repeat(100), "--dialect=legacy");
        assertThat(cli.output).containsOnlyOnce("environment variable CONFIG_=");
        defconfig("BUS=y;# CONFIG_BIG is not set", "--dialect=legacy");
        assertThat(cli.output).contains("did you mean CONFIG_BUS?").doesNotContain("CONFIG_=");
        cli.environment.put("CONFIG_", "");
        defconfig("BUS=y", "--dialect=legacy");
        assertThat(cli.read(".config")).contains("\nBUS=y");
    }
}
