package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --write}. */
class WriteTest {
    private static final String TREE = "config NET\n\tbool \"Net\"\nconfig PORT\n\tint \"Port\"\n\tdefault 80\n";

    @TempDir
    Path folder;

    private Session cli;

    @BeforeEach
    void writeTree() {
        cli = new Session(folder);
        cli.write("Kconfig", TREE);
    }

    @Test
    void aContextListsTheLayersAndReplacesNoInput() {
        cli.write("base", "CONFIG_NET=y\n");
        cli.write("more", "CONFIG_PORT=1\n");
        cli.succeed("--defconfig=base", "--merge=more", "--write=context:build/context.json");
        assertThat(cli.read("build/context.json"))
                .containsSubsequence("\"version\": 1", "\"../Kconfig\"", "\"../base\"", "\"../more\"")
                .doesNotContain(".config");
        assertThat(cli.run("--defconfig=base", "--write=context:base")).isOne();
        assertThat(cli.read("base")).isEqualTo("CONFIG_NET=y\n");
    }

    @Test
    void theServerTakesItsSettingsFromAContextAlone() {
        assertThat(cli.run("--lsp", "--dialect=zephyr")).isOne();
        assertThat(cli.output).contains("--write=context:FILE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dot-config|CONFIG_PORT=80",
                "defconfig|CONFIG_NET=y",
                "auto-conf|CONFIG_NET=y",
                "autoconf-h|#define CONFIG_NET 1",
                "kconfig-h|IS_ENABLED",
                "stub-h|STUB_UNLESS",
                "rustc-cfg|--cfg=CONFIG_NET",
                "json|\"CONFIG_NET\": true",
                "cmake|set(CONFIG_NET \"y\")",
                "properties|CONFIG_NET=y"
            })
    void eachFormat(String format, String expected) {
        cli.succeed("--allyesconfig", "--write=" + format + ":out/a:b", "--write=java:C.java", "--class-name=p.C");
        assertThat(cli.read("out/a:b")).contains(expected);
        assertThat(cli.read("C.java")).contains("package p;", "CONFIG_NET = true");
    }

    @ParameterizedTest
    @CsvSource({
        "-s,false",
        "--oldconfig,false",
        "--syncconfig,false",
        "--explain=NET,false",
        "--lint,false",
        "--listnewconfig,false",
        "--savedefconfig=saved,false",
        "--report=page,false",
        "--enable=NET,false",
        "--enable=NET --apply,true",
        "--enable=NET=n --apply,false"
    })
    void anyModeWritesItsResult(String mode, boolean net) {
        cli.write(".config", "CONFIG_PORT=8\n");
        cli.succeed((mode + " --write=json:out").split(" "));
        assertThat(cli.read("out")).contains("\"CONFIG_PORT\": 8\n", "\"CONFIG_NET\": " + net);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--write=json|takes FORMAT:FILE",
                "--write=yaml:out|the formats are dot-config",
                "--write=java:out|needs --class-name",
                "--write=java:out --class-name=1|not a valid name",
                "--class-name=C|goes with --write=java",
                "--write=json:out --write=cmake:./out|twice",
                "--write=json:out --strict --merge=typo|nothing was written",
                "--write=java:out --class-name=C --merge=huge|PORT"
            })
    void afterAFaultNothingIsWritten(String arguments, String message) {
        cli.write("typo", "CONFIG_NETT=y\n");
        cli.write("huge", "CONFIG_PORT=5000000000\n");
        assertThat(cli.run(arguments.split(" "))).isOne();
        assertThat(cli.output).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(folder.resolve(".config")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"json,.config", "dot-config,Kconfig", "cmake,./more"})
    void anInputIsNeverReplacedByAnotherKindOfFile(String format, String file) {
        cli.write(".config", "CONFIG_NET=y\n");
        cli.write("more", "CONFIG_NET=y\n");
        String before = cli.read(file);
        assertThat(cli.run("--merge=more", "--write=" + format + ":" + file)).isOne();
        assertThat(cli.output).contains("which this run reads");
        assertThat(cli.read(file)).isEqualTo(before);
    }
}
