package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tmux;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the packaged program, also on a real terminal. */
class LauncherIT {
    private static final String LAUNCHER = System.getProperty("kconfig.launcher");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheExample() throws IOException {
        Tools.require("sh");
        Files.copy(Path.of("../examples/editions/src/main/kconfig/Kconfig"), folder.resolve("Kconfig"));
    }

    @Test
    void versionAndHelpThroughALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("conf"), Path.of(LAUNCHER));
        assertThat(Tools.succeed(folder, "./conf", "--version")).matches("kconfig4j \\d+\\.\\d+\\.\\d+.*\n");
        assertThat(Tools.succeed(folder, "./conf", "--help")).contains("--olddefconfig");
    }

    @Test
    void theArchiveRunsWhereItIsUnpackedAndHasALicenceForEachLibrary() throws IOException {
        Tools.require("tar");
        Tools.succeed(
                folder, "sh", "-c", "tar -xzf \"${0%/*}\"/kconfig-cli-*-bin.tar.gz --strip-components=1", LAUNCHER);
        assertThat(Tools.succeed(folder, "bin/kconfig", "--alldefconfig")).contains("written to .config");
        String list = Tools.read(folder.resolve("licenses/README.txt"));
        assertThat(Pattern.compile("\\S+\\.(txt|html|md)").matcher(list).results())
                .isNotEmpty()
                .allSatisfy(name ->
                        assertThat(folder.resolve("licenses/" + name.group())).isNotEmptyFile());
        try (ZipFile jar = new ZipFile(folder.resolve("lib/kconfig.jar").toFile())) {
            assertThat(jar.stream()
                            .map(entry -> entry.getName().replace('/', '.'))
                            .filter(name -> name.endsWith(".class") && !name.startsWith("io.github.kconfig4j"))
                            .map(name -> name.replaceFirst(
                                    "^((?:com\\.google|org\\.apache\\.commons|org\\.objectweb|org\\.eclipse|\\w+)\\.\\w+).*",
                                    "$1"))
                            .distinct())
                    .isNotEmpty()
                    .allSatisfy(library -> assertThat(list).contains(library + " "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "/dev/fd/1", "/dev/fd/3 3>>log"})
    void writingToAStreamKeepsTheFileBehindIt(String stream) {
        Tools.write(folder.resolve("Kconfig"), "config A\n\tbool \"a\"\n");
        Tools.write(folder.resolve(".config"), "CONFIG_A=y\n");
        String script = "{ echo before; \"$0\" -s --savedefconfig=" + stream + "; echo after; } >>log";
        Tools.succeed(folder, "sh", "-c", script, LAUNCHER);
        assertThat(Tools.read(folder.resolve("log"))).isEqualTo("before\nCONFIG_A=y\nafter\n");
    }

    @Test
    void accentsSurviveTheCLocaleWhichCommandsStillSee() {
        Tools.write(folder.resolve("script"), """
                mkdir 'é ü' && cd 'é ü'
                echo 'source "ñ"' > Kconfig
                printf 'config A\\n\\tdef_string "$(stdout echo é $LC_ALL $WHO)"\\n' > ñ
                WHO=Zoë LC_ALL=C "$1" -s --olddefconfig && tail -n 1 .config
                """);
        assertThat(Tools.succeed(folder, "sh", "script", LAUNCHER)).isEqualTo("CONFIG_A=\"é C Zoë\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"success $CC -Werror -Weverything -E -x c /dev/null", "cc-option -Weverything"})
    void makeConfiguresAgainForAnotherCompilerAndOnlyThen(String probe) {
        Tools.require("make", "gcc", "clang");
        Tools.write(folder.resolve("Kconfig"), "config A\n\tdef_bool $(" + probe + ")\n");
        Tools.write(folder.resolve("Makefile"), """
                all: ; @echo A=$(CONFIG_A)
                -include include/config/auto.conf include/config/auto.conf.cmd
                include/config/auto.conf: ; @echo configuring; %s -s --syncconfig
                FORCE:
                """.formatted(LAUNCHER));
        assertThat(Tools.succeed(folder, "sh", "-c", "unset CC; make -s; make -s; make -s CC=clang"))
                .isEqualTo("configuring\nA=\nA=\nconfiguring\nA=y\n");
    }

    @Test
    void aFullDiskLeavesThePreviousFileWhole() {
        Tools.write(folder.resolve("Kconfig"), "config A\n\tdef_string \"" + "x".repeat(100_000) + "\"\n");
        Tools.write(folder.resolve(".config"), "# previous\n");
        Tools.succeed(folder, LAUNCHER, "--version");
        Tools.Outcome outcome = Tools.run(
                folder, Map.of(), "", List.of("sh", "-c", "ulimit -f 16; exec \"$0\" --olddefconfig", LAUNCHER));
        assertThat(outcome.status()).isOne();
        assertThat(outcome.output()).contains("cannot write");
        assertThat(folder.resolve(".config")).hasContent("# previous");
        assertThat(folder.toFile().list()).containsOnly("Kconfig", ".config");
    }

    @Test
    void menuconfigWithNoTerminalSaysSo() {
        Tools.Outcome outcome = Tools.run(folder, Map.of(), "", List.of(LAUNCHER, "--menuconfig"));
        assertThat(outcome.status()).isOne();
        assertThat(outcome.output()).contains("needs a terminal").hasLineCount(1);
    }

    @Test
    void menuconfigEditsFixesResizesAndSaves() {
        try (Tmux terminal = new Tmux(folder, Map.of())) {
            terminal.run(LAUNCHER + " --menuconfig; echo status $?").await("Edition (Community)  --->");
            terminal.press("Down", "Enter")
                    .await("(8080) Port")
                    .press("Enter", "C-u")
                    .type("80")
                    .press("Enter")
                    .await("between 1024 and 65535");
            terminal.type("81").press("Enter").await("(8081) Port");
            terminal.type("/audit")
                    .await("2 found")
                    .press("Enter")
                    .await("- - Audit trail")
                    .await("depends on ENTERPRISE");
            terminal.type("f").await("> ENTERPRISE=y").press("Enter").await("[*] Audit trail");
            terminal.tmux("resize-window", "-x", "50", "-y", "14");
            terminal.await("f fi...")
                    .press("Escape")
                    .await("before leaving?")
                    .await("PORT: 8080 -> 8081")
                    .type("y")
                    .await("status 0");
        }
        assertThat(Tools.read(folder.resolve(".config")))
                .contains("CONFIG_PORT=8081\n", "CONFIG_AUDIT=y\n", "CONFIG_TLS=y\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ctrl-C", "TERM", "INT", "HUP"})
    void menuconfigRestoresTheTerminalAndHonoursNoColor(String ending) {
        try (Tmux terminal = new Tmux(folder, Map.of("NO_COLOR", "1"))) {
            terminal.run("stty -g > before; sh -c 'echo $$ > pid; exec \"$0\" --menuconfig' " + LAUNCHER
                            + "; stty -g > after; echo ended $((1+1))")
                    .await("Edition (Community)");
            assertThat(terminal.tmux("capture-pane", "-p", "-e"))
                    .contains("\u001b[")
                    .doesNotContainPattern("\u001b\\[(\\d+;)*(3[0-8]|4[0-8]|9\\d)[;m]");
            if (ending.equals("Ctrl-C")) {
                terminal.press("C-c");
            } else {
                Tools.succeed(folder, "sh", "-c", "kill -" + ending + " $(cat pid)");
            }
            terminal.await("ended 2");
            assertThat(terminal.tmux("display-message", "-p", "#{alternate_on} #{cursor_flag}"))
                    .isEqualTo("0 1\n");
        }
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
        assertThat(folder.resolve(".config")).doesNotExist();
    }

    @Test
    void aSignalLeavesNoTemporaryFolderOfAProbe() {
        Tools.write(
                folder.resolve("Kconfig"),
                "$(shell,{ trap \"rm -rf .tmp_$$\" EXIT; mkdir .tmp_$$; touch .tmp_$$/f && kill $PPID && sleep 5; })\n");
        Tools.Outcome outcome = Tools.run(folder, Map.of(), "", List.of(LAUNCHER, "--dialect=linux", "--olddefconfig"));
        assertThat(outcome.status()).isEqualTo(128 + 15);
        assertThat(folder.toFile().list()).containsOnly("Kconfig");
    }
}
