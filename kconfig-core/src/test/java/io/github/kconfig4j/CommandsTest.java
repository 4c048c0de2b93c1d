package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The macros that run commands, with a real shell. */
class CommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsAShell() {
        Tools.require("sh");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '~',
            value = {
                "\"$(shell,printf 'a\\nb\\n\\n'; exit 3)\" → a b",
                "$(shell printf 'a b\\nc') → a b",
                "$(shell true) → y",
                "$(shell,printf 'a\\000b') → a",
                "$(shell echo a; false) → n",
                "\"<$(shell true)>\" → <>",
                "$(success exit 0)$(failure false)$(success,false) → yyn",
                "$(if-success test 1 = 2, a, b, c) → b, c",
                "$(stdout echo $WHO ${WHO}, too) → me me, too",
                "\"<$(shell-stdout cat)>\" → <>",
                "$(stdout echo é | wc -c | tr -d ' ') → 3",
            })
    void eachFormReadsItsCommand(String call, String expected) {
        Configuration config = Trees.defaults(
                Kconfig.loader().environment(Map.of("WHO", "me")), folder, "config A\n\tdef_string " + call + "\n");
        assertThat(config.value("A")).isEqualTo(expected);
        assertThat(config.kconfig().diagnostics()).isEmpty();
    }

    @Test
    void failuresAreWarningsOrErrorsWithTheCommandsWords() {
        assertThat(Trees.load(folder, "config A\n\tdef_string $(stdout echo oh >&2; exit 4)\n")
                        .diagnostics())
                .singleElement()
                .asString()
                .contains("Kconfig:2", "exit status 4", "oh");
        assertThatThrownBy(() -> Trees.load(folder, "config A\n\tdef_string \"$(shell exit 4)\"\n"))
                .hasMessageContainingAll("Kconfig:2", "exit status 4");
        assertThatThrownBy(() -> Trees.load(Kconfig.loader().shell(Shell.of("no-such-sh")), folder, "$(shell,true)\n"))
                .hasMessageContainingAll("no-such-sh", "on Windows");
        assertThatThrownBy(() -> Trees.load(Kconfig.loader().shell(Shell.denying()), folder, "$(shell,touch ran)\n"))
                .hasMessageContaining("turned off");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cc-option -O2",
                "cxx-option -O2",
                "ld-option -s",
                "as-instr nop",
                "cc-has-header stdio.h",
                "cc-has-function puts",
                "cc-link-option -s",
                "cc-has-symbol errno.h, ENOENT",
                "cc-has-type time.h, time_t",
                "cc-has-member time.h, struct tm, tm_sec",
                "cc-sizeof stddef.h, int",
                "cc-compiles int a;",
                "cc-links int main;",
                "cxx-compiles int a;",
                "pkg-config zlib",
                "pkg-cflags zlib",
                "pkg-libs zlib",
                "cc-name",
                "cc-version"
            })
    void aMissingToolIsAnError(String call) {
        Loader loader = Kconfig.loader()
                .environment(Map.of(
                        "CC",
                        "no-such-tool",
                        "CXX",
                        "no-such-tool",
                        "LD",
                        "no-such-tool",
                        "PKG_CONFIG",
                        "no-such-tool"));
        assertThatThrownBy(() -> Trees.load(loader, folder, "config A\n\tdef_string $(" + call + ")\n"))
                .hasMessageContainingAll("Kconfig:2", "cannot run 'no-such-tool'");
    }

    @ParameterizedTest
    @CsvSource({"gcc, g++, GCC", "clang, clang++, Clang"})
    void thePredefinedProbesAskTheToolchain(String cc, String cxx, String name) {
        Tools.require(cc, cxx, "ld");
        Configuration config = Trees.defaults(
                Kconfig.loader().environment(Map.of("CC", cc, "CXX", cxx, "CFLAGS", "-pedantic")), folder, """
                success = a tree's own, which ours must not use
                config YES
                \tdef_bool $(cc-option -Wp,-DX) && $(cc-option,-gsplit-dwarf) && $(cxx-option -std=c++11) && $(ld-option --gc-sections) \\
                \t\t&& $(as-instr .byte 1\\n.byte 2) && $(cc-has-header stdio.h) && $(cc-has-function puts) && $(cc-has-function cos, -lm)
                config NO
                \tdef_bool $(cc-option,-Wp,--nonsense) || $(cxx-option -fnonsense) || $(ld-option --nonsense) \\
                \t\t|| $(as-instr nonsense 1) || $(cc-has-header nonsense.h) || $(cc-has-function nonsense)
                config NAME
                \tdef_string $(cc-name)
                config VERSION
                \tdef_int $(cc-version)
                """);
        assertThat(config.toMap())
                .containsEntry("CONFIG_YES", "y")
                .containsEntry("CONFIG_NO", "n")
                .containsEntry("CONFIG_NAME", name);
        assertThat(config.number("VERSION").orElseThrow() / 10_000)
                .hasToString(Tools.succeed(folder, cc, "-dumpversion").replaceFirst("(?s)\\D.*", ""));
        assertThat(config.explain("NO").toString())
                .contains("probe $(cxx-option -fnonsense), exit status 1")
                .containsPattern("\\| .*error.*-fnonsense");
        assertThat(folder.toFile().list()).containsExactly("Kconfig");
    }

    @Test
    void theWordsThatLinuxsIdiomDiscardsReachTheLogOnly() {
        Configuration config = Trees.defaults(
                Kconfig.loader(),
                folder,
                "config A\n\tdef_bool $(shell,{ echo why; false; } >/dev/null 2>&1 && echo \"y\" || echo \"n\")\n");
        assertThat(config.value("A")).isEqualTo("n");
        assertThat(config.kconfig().diagnostics()).isEmpty();
        assertThat(config.kconfig().probes().get(0))
                .extracting(Probe::errors, Probe::exitStatus)
                .containsExactly("why\n", 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"echo \"a  \\\"b\\\" *\" '\\\\%s'", "a='x  y'; echo \"$a\" $a *; exit 3", "echo é\necho \"$IFS\""
            })
    void aNamedShellGetsItsScriptWithNoQuoteThatWindowsWouldLose(String script) throws IOException {
        Path windows =
                Tools.write(folder.resolve("sh.exe"), "#!/bin/sh\nexec sh -c \"$(printf %s \"$2\" | tr -d '\"')\"\n");
        Shell.Result expected = Shell.of("sh").run(script, folder, System.getenv(), Duration.ofMinutes(1));
        assertThat(expected.output()).isNotBlank();
        assertThat(Shell.of(windows.toString()).run(script, folder, System.getenv(), Duration.ofMinutes(1)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            value = {
                "true → CFLAGS=-I/usr/include → $(cc-option -std=c11)$(cc-has-function cos, -lm)$(cc-name)$(java-version)",
                "true → A=b → $(cc-has-header stdio.h)$(success $CC -dumpversion | grep -q 1)$(java-has-class java.lang.Byte)",
                "false → CFLAGS=-Iinclude → $(cc-has-header stdio.h)",
                "false → CPATH=/usr/include: → $(cc-has-header stdio.h)",
                "false → CC=./cc → $(cc-name)",
                "false → A=b → $(cc-link-option -Wl,--version-script=exports)",
                "false → A=b → $(cc-has-function own, libown.a)",
                "false → A=b → $(cc-compiles #include \"own.h\")",
                "false → A=b → $(java-has-class org.example.Own)",
                "false → A=b → $(success true)"
            })
    void aLoadIsPortableOnlyIfNoProbeCanSeeItsFolder(boolean portable, String variable, String calls) {
        Tools.require("cc");
        Tools.write(folder.resolve("cc"), "#!/bin/sh\nexec cc \"$@\"\n");
        Loader loader = Kconfig.loader()
                .clearEnvironment()
                .environment(Map.of("PATH", "/usr/bin:/bin", variable.split("=", 2)[0], variable.split("=", 2)[1]));
        assertThat(Trees.load(loader, folder, "all := " + calls + "\n").isPortable())
                .isEqualTo(portable);
    }

    @Test
    void aSearchForFilesTiesALoadToItsFolder() {
        assertThat(Trees.load(folder, "osource \"absent\"\n").isPortable()).isFalse();
    }

    @Test
    void eachProbeKnowsWhatItsCallGave() {
        Tools.require("ld");
        String tree =
                "config A\n\tdef_string \"$(ld-option --gc-sections)$(failure echo a)$(if-success true, b, c)$(shell,echo d)\"\n";
        assertThat(Trees.load(folder, tree).probes()).extracting(Probe::result).containsExactly("y", "n", "b", "d");
    }

    @Test
    void aTimeoutEndsEveryProcessEvenAnOrphan() {
        Loader loader = Kconfig.loader().shellTimeout(Duration.ofSeconds(1));
        assertThatThrownBy(() -> Trees.load(
                        loader, folder, "$(shell,(sleep 500 & echo $! > orphan); sleep 500 & echo $! > child; wait)\n"))
                .hasMessageContainingAll("Kconfig:1", "limit of 1.0 s");
        for (String file : Files.isDirectory(Path.of("/proc")) ? List.of("child", "orphan") : List.of("child")) {
            ProcessHandle.of(Long.parseLong(Tools.read(folder.resolve(file)).strip()))
                    .ifPresent(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(20)));
        }
    }

    @Test
    void aSlowLoadReportsProgress() {
        CountDownLatch heard = new CountDownLatch(1);
        List<String> reports = new CopyOnWriteArrayList<>();
        Shell waiting = (command, directory, environment, timeout) -> {
            try {
                return new Shell.Result(heard.await(1, TimeUnit.MINUTES) ? 0 : 1, "", "");
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        };
        Trees.load(
                Kconfig.loader().shell(waiting).progress(status -> {
                    reports.add(status);
                    heard.countDown();
                }),
                folder,
                "$(shell,slow)\n");
        assertThat(reports).first().asString().contains("running $(shell,slow)");
    }

    @Test
    void aFailedProbeStopsTheCommandsAfterIt() {
        assertThatThrownBy(() -> Trees.load(
                        Kconfig.loader().environment(Map.of("CC", "no-such-cc")),
                        folder,
                        "config A\n\tdef_bool $(cc-option -O2)\n$(shell,touch ran)\n"))
                .hasMessageContaining("no-such-cc");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void aProbeThatAllowsASymbolIsPartOfItsExplanation() {
        assertThat(Trees.defaults(Kconfig.loader(), folder, "config A\n\tdef_bool y\n\tdepends on $(success true)\n")
                        .explain("A")
                        .toString())
                .contains("probe $(success true), exit status 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mkdir .tmp_$$/sub && echo a >.tmp_$$/sub/f && test -s .tmp_$$/sub/f",
                "ln -s ../kept .tmp_$$/link && test -f .tmp_$$/link/file",
                "test -d .tmp_$$ && test -f .tmp_$$/absent",
                "test -d .tmp_\"$$\"",
                "test -d .tmp''_$$",
                "test -d '.tmp_$$'",
                "pid=$$; test -d .tmp_$pid",
                "exit 3",
                "echo a >.tmp_$$/f; } | cat; { test -d .tmp_$$",
                "echo a >.tmp_$$/f; } & wait; { test -d .tmp_$$",
                ""
            })
    void linuxsTemporaryFolderGivesTheShellsOwnResultAndIsRemoved(String test) throws IOException {
        Tools.write(folder.resolve("kept/file"), "text");
        String command = "{ trap \"rm -rf .tmp_$$\" EXIT; mkdir .tmp_$$; " + test + (test.isEmpty() ? "" : "; ")
                + "} && echo y || echo n";
        Tools.Outcome expected = Tools.run(folder, Map.of(), "", List.of("sh", "-c", command));
        Shell.Result result = Shell.of("sh").run(command, folder, System.getenv(), Duration.ofMinutes(1));
        assertThat(result.output()).isEqualTo(expected.output());
        assertThat(result.exitStatus()).isEqualTo(expected.status());
        assertThat(folder.toFile().list()).containsOnly("kept");
        assertThat(folder.resolve("kept/file")).hasContent("text");
    }

    @Test
    void linuxsTemporaryFolderNeedsNoProcess() throws IOException {
        String command = "{ trap \"rm -rf .tmp_$$\" EXIT; mkdir .tmp_$$; test -d .tmp_$$; }";
        Shell.Result result =
                Shell.of("sh").run(command, folder, Map.of("PATH", folder.toString()), Duration.ofMinutes(1));
        assertThat(result).isEqualTo(new Shell.Result(0, "", ""));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSearchForAnotherDialectRunsNothingAndBlamesNoDialectForAFault() {
        Loader older = Kconfig.loader().dialect(Dialect.LINUX_6_1);
        assertThatThrownBy(() -> Trees.load(older, folder, "$(shell,echo ran >>log)\nsource \"absent\"\n"))
                .hasMessageContaining("no such file")
                .hasMessageNotContaining("use the dialect");
        assertThat(folder.resolve("log")).hasContent("ran");
        assertThatThrownBy(() -> Trees.load(older, folder, "config V\n\tint\n\tdefault $(shell,cat VERSION)\n"))
                .hasMessageContaining("cat: VERSION")
                .hasMessageNotContaining("use the dialect");
    }
}
