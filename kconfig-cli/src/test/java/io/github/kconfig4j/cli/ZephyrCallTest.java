package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calls that Zephyr's CMake makes. The exit statuses are those of kconfig.py 4.2.99. */
class ZephyrCallTest {
    private static final String HANDWRITTEN = "--handwritten-input-configs";

    @TempDir
    Path folder;

    private Session cli;

    @BeforeEach
    void writeTree() {
        cli = new Session(folder);
        cli.environment.put("srctree", folder.resolve("zephyr").toString());
        cli.write("zephyr/Kconfig", "source \"$(ZEPHYR_BASE)/Kconfig.bus\"\nconfig HIDDEN\n\tdef_bool y\n");
        cli.write("other/Kconfig.bus", "config BUS\n\tbool \"Bus\"\n");
        cli.write("board", "CONFIG_BUS=y\n");
    }

    private int call(String flag, String lastInput) {
        cli.write("last", lastInput.replace(';', '\n') + "\n");
        return cli.run(Stream.of(
                        "--write=context:out/context.json",
                        "--in-place-of",
                        "scripts/kconfig/kconfig.py",
                        "--zephyr-base=" + folder.resolve("other"),
                        flag,
                        "Kconfig",
                        "out/.config",
                        "out/autoconf.h",
                        "out/sources.txt",
                        "board",
                        "last")
                .filter(Objects::nonNull)
                .toArray(String[]::new));
    }

    @Test
    void aRunFromTheLastResultKeepsTheLayersOfTheContext() {
        assertThat(call(HANDWRITTEN, "")).as(cli.output).isZero();
        String first = cli.read("out/context.json");
        assertThat(first).containsSubsequence("\"dialect\": \"zephyr\"", "\"../board\"", "\"../last\"", "ZEPHYR_BASE");
        cli.succeed(
                "--write=context:out/context.json",
                "--in-place-of=kconfig.py",
                "--zephyr-base=" + folder.resolve("other"),
                "Kconfig",
                "out/.config",
                "h",
                "l",
                "out/.config");
        assertThat(cli.read("out/context.json")).isEqualTo(first);
    }

    @Test
    void oneCallWritesTheThreeFiles() {
        assertThat(call(HANDWRITTEN, "")).as(cli.output).isZero();
        assertThat(cli.read("out/.config")).isEqualTo("CONFIG_BUS=y\nCONFIG_HIDDEN=y\n");
        assertThat(cli.read("out/autoconf.h")).isEqualTo("#define CONFIG_BUS 1\n#define CONFIG_HIDDEN 1\n");
        assertThat(cli.read("out/sources.txt")).matches("/.*/other/Kconfig.bus\n/.*/zephyr/Kconfig\n");
    }

    @ParameterizedTest
    @CsvSource({"CONFIG_GONE=y,0", "CONFIG_HIDDEN=n,0", ";# end of Menu;CONFIG_HIDDEN=y,0", "CONFIG_BUS=5,1"})
    void theFlagAloneTellsWhoWroteTheInputs(String lines, int statusForATool) {
        assertThat(call(HANDWRITTEN, lines)).isOne();
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(call(null, lines)).as(cli.output).isEqualTo(statusForATool);
    }

    @Test
    void aForcedFileSaysWhichEditItUndoes() {
        assertThat(call("--forced-input-configs", "CONFIG_BUS=n")).isZero();
        assertThat(cli.output).contains("warning: CONFIG_BUS=n (last:1) overrides CONFIG_BUS=y (board:1)");
    }

    @Test
    void whatTheScriptWouldNotTakeIsRefused() {
        assertThat(call("--trace", "")).isOne();
        assertThat(cli.output).contains("does not know kconfig.py's option --trace");
        assertThat(cli.run("--in-place-of", "kconfig.py", "Kconfig")).isOne();
        assertThat(cli.output).contains("but got 1 files");
        assertThat(cli.run("--in-place-of", "menuconfig.py", "Kconfig")).isOne();
        assertThat(cli.output).contains("only Zephyr's kconfig.py");
    }
}
