package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ESP-IDF's renamed options and marked defaults. */
class SdkconfigTest {
    private static final String TREE = """
            config FAST
            \tbool "Fast"
            \tdefault y
            config SIZE
            \thex "Size"
            \tdefault 42 if FAST
            \tdefault 7
            config QUIET
            \tbool "Quiet"
            choice
            \tprompt "Mode"
            config ONE
            \tbool "One"
            config TWO
            \tbool "Two"
            endchoice
            """;

    private static final String RENAMES = """
            # A comment
            CONFIG_LOUD    !CONFIG_QUIET
            CONFIG_LENGTH  CONFIG_SIZE
            CONFIG_OLDEST  CONFIG_LENGTH
            """;

    @TempDir
    Path folder;

    private Kconfig load(String renames, String policy) {
        Tools.write(folder.resolve("a b.rename"), renames);
        Tools.write(folder.resolve("c.rename"), "CONFIG_QUICK CONFIG_FAST\n");
        Map<String, String> variables = Map.of(
                "COMPONENT_SDKCONFIG_RENAMES",
                "a b.rename;c.rename",
                "IDF_VERSION",
                "6.2.0",
                "KCONFIG_DEFAULTS_POLICY",
                policy);
        return Trees.load(Kconfig.loader().dialect(Dialect.ESP_IDF).environment(variables), folder, TREE);
    }

    private Configuration resolve(String file) {
        return load(RENAMES, "").resolve(Trees.file(file));
    }

    private static String sdkconfig(Configuration config) {
        return Trees.text(config, Format.DOT_CONFIG);
    }

    @Test
    void oldNamesAreReadAndWritten() {
        Configuration config = resolve("CONFIG_SIZE=1\n  CONFIG_LENGTH=10\n# CONFIG_LOUD is not set\nCONFIG_TWO=y\n");
        assertThat(sdkconfig(config)).isEqualTo("""
                #
                # Automatically generated file. DO NOT EDIT.
                # Espressif IoT Development Framework (ESP-IDF) 6.2.0 Project Configuration
                #
                # default:
                CONFIG_FAST=y
                CONFIG_SIZE=10
                CONFIG_QUIET=y
                # CONFIG_ONE is not set
                CONFIG_TWO=y

                # Deprecated options for backward compatibility
                CONFIG_QUICK=y
                CONFIG_LENGTH=0x10
                # CONFIG_LOUD is not set
                # End of deprecated options
                """);
        assertThat(Trees.text(config, Format.AUTOCONF_H)).endsWith("""
                #pragma once
                #define CONFIG_FAST 1
                #define CONFIG_SIZE 0x10
                #define CONFIG_QUIET 1
                #define CONFIG_TWO 1

                /* List of deprecated options */
                #define CONFIG_LENGTH CONFIG_SIZE
                #define CONFIG_LOUD !CONFIG_QUIET
                #define CONFIG_QUICK CONFIG_FAST
                """);
        assertThat(config.diagnostics())
                .singleElement()
                .asString()
                .contains("input:2: warning: CONFIG_LENGTH is now called CONFIG_SIZE", "1 more");
        assertThat(config.kconfig().files()).containsKey("c.rename");

        Configuration again = resolve(sdkconfig(config));
        assertThat(sdkconfig(again)).isEqualTo(sdkconfig(config));
        assertThat(again.diagnostics()).isEmpty();
        assertThat(again.kconfig().symbols()).allMatch(again::isAnswered);
    }

    @Test
    void onlyOneStepOfRenamingIsFollowed() {
        assertThat(resolve("CONFIG_OLDEST=1\n").droppedAssignments())
                .extracting(Diagnostic::code)
                .containsExactly("unknown-symbol");
    }

    @Test
    void theBlockOfOldNamesIsSkippedAndAnEmptyValueIsN() {
        Configuration config = resolve("""
                # Deprecated options for backward compatibility
                CONFIG_QUIET=y
                # End of deprecated options
                CONFIG_FAST=
                CONFIG_SIZE=
                """);
        assertThat(Stream.of("QUIET", "FAST", "SIZE").map(config::value)).containsExactly("n", "n", "7");
        assertThat(config.diagnostics()).isEmpty();
    }

    @Test
    void aMarkedValueThatIsStillTheDefaultFollowsLaterChanges() {
        Kconfig kconfig = load(RENAMES, "");
        Assignments stored = Trees.file(sdkconfig(resolve("")));
        assertThat(sdkconfig(kconfig.resolve(stored.with("FAST", "n"))))
                .contains("#\n# CONFIG_FAST is not set\n# default:\nCONFIG_SIZE=7\n");
    }

    @Test
    void aMarkedValueThatIsNoLongerTheDefaultIsKeptUnlessThePolicyOrAUserSaysOtherwise() {
        Assignments stale = Trees.file("# default:\nCONFIG_SIZE=5\n# default:\nCONFIG_TWO=y\n");
        Kconfig kconfig = load(RENAMES, "sdkconfig");
        Configuration kept = kconfig.resolve(stale);
        assertThat(sdkconfig(kept))
                .contains(
                        "# default:\nCONFIG_SIZE=5\n",
                        "# default:\n# CONFIG_ONE is not set\n# default:\nCONFIG_TWO=y\n");
        assertThat(kept.diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("changed-default", "changed-default");
        assertThat(kept.diagnostics().get(0).message()).contains("the tree now gives 42");
        assertThat(kept.explain("SIZE").toString()).contains("kept at its earlier default");

        assertThat(sdkconfig(kconfig.resolve(
                        Trees.file("CONFIG_SIZE=9\nCONFIG_ONE=y\n").then(stale))))
                .contains("=y\nCONFIG_SIZE=9\n", "not set\nCONFIG_ONE=y\n");
        assertThat(sdkconfig(load(RENAMES, "kconfig").resolve(stale))).isEqualTo(sdkconfig(resolve("")));
    }

    @Test
    void aFaultyRenameFileIsAnErrorAtItsLine() {
        assertThatThrownBy(() -> load("\nCONFIG_ALONE\n", ""))
                .hasMessageContaining("a b.rename:2: error: expected 'CONFIG_OLD CONFIG_NEW'");
    }
}
