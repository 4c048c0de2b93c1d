package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a real Python on modules written by Kconfiglib's convention. */
class PythonFunctionsTest {
    private static final String MODULE = """
            import os, subprocess, sys, time

            def echo(kconf, name, *arguments):
                return "|".join([kconf.filename, str(kconf.linenr), name, *arguments])

            def noisy(kconf, name):
                print("from print")
                sys.stdout.flush()
                subprocess.run(["echo", "from a child"])
                return "y" + sys.stdin.read()

            def hang(kconf, name):
                with open("pid", "w") as file:
                    file.write(str(os.getpid()))
                time.sleep(600)

            functions = {
                "echo": (echo, 1, 2),
                "pid": (lambda kconf, name: str(os.getpid()), 0, 0),
                "noisy": (noisy, 0, 0),
                "crash": (lambda kconf, name: 1 // 0, 0, 0),
                "die": (lambda kconf, name: os._exit(3), 0, 0),
                "number": (lambda kconf, name: 1, 0, None),
                "hang": (hang, 0, 0),
            }
            """;

    @TempDir
    Path folder;

    private Loader loader;

    @BeforeEach
    void writeModule() {
        Tools.require("python3");
        Tools.write(folder.resolve("base/scripts/kconfig/kconfigfunctions.py"), MODULE);
        loader = Kconfig.loader().dialect(Dialect.ZEPHYR).environment(Map.of("ZEPHYR_BASE", "base"));
    }

    private Configuration load(Loader with, String value) {
        return Trees.defaults(with, folder, "config S\n\tstring\n\tdefault \"" + value + "\"\n");
    }

    @Test
    void aFunctionGetsThePlaceItsNameAndItsArguments() {
        Configuration config = load(loader, "$(echo,caf\u00e9 'a',$(UNSET))");
        assertThat(config.value("S")).isEqualTo("Kconfig|3|echo|caf\u00e9 'a'|");
        assertThat(config.explain("S").toString()).contains("$(echo,");
        assertThat(config.kconfig().isPortable()).isFalse();
    }

    @Test
    void oneProcessServesALoadAndEndsWithIt() {
        List<String> pids = List.of(load(loader, "$(pid) $(pid)").value("S").split(" "));
        assertThat(pids.get(1)).isEqualTo(pids.get(0));
        assertEnded(pids.get(0));
    }

    private static void assertEnded(String pid) {
        ProcessHandle.of(Long.parseLong(pid))
                .ifPresent(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(10)));
    }

    @Test
    void kconfiglibFindsAModuleByItsVariables() {
        Tools.write(folder.resolve("lib/mine.py"), MODULE);
        Loader plain = Kconfig.loader().dialect(Dialect.KCONFIGLIB);
        assertThat(load(plain.environment(Map.of("KCONFIG_FUNCTIONS", "mine", "PYTHONPATH", "lib")), "$(echo,a)")
                        .value("S"))
                .endsWith("|echo|a");
        assertThat(load(plain.shell(Shell.denying()), "$(echo,a)").value("S")).isEmpty();
        assertThatThrownBy(() -> load(plain.environment(Map.of("KCONFIG_FUNCTIONS", "absent")), "$(echo,a)"))
                .hasMessageContainingAll("Kconfig:3:", "No module named 'absent'");
        assertThatThrownBy(() -> load(plain.dialect(Dialect.ZEPHYR), "$(echo,a)"))
                .hasMessageContaining("set ZEPHYR_BASE");
    }

    @Test
    void theCallersFunctionComesFirstAndNeedsNoPython() {
        Loader own = loader.environment(Map.of("PATH", "")).function("echo", arguments -> "own");
        assertThat(load(own, "$(echo,a)$(UNSET)").value("S")).isEqualTo("own");
        assertThatThrownBy(() -> load(own, "$(pid)")).hasMessageContaining("there is no python3 on the PATH");
    }

    @Test
    void pythonIsRefusedWhereCommandsAre() {
        assertThatThrownBy(() -> load(loader.shell(Shell.denying()), "$(echo,a)"))
                .hasMessageContainingAll("Kconfig:3:", "running commands is turned off");
        assertThatThrownBy(() -> load(loader.shell(Shell.of("sandbox")), "$(echo,a)"))
                .hasMessageContaining("cannot run through a shell of your own");
    }

    @Test
    void strayPrintingIsAWarningAtThePlace() {
        Configuration config = load(loader, "$(noisy)");
        assertThat(config.value("S")).isEqualTo("y");
        assertThat(config.kconfig().diagnostics())
                .singleElement()
                .asString()
                .contains("Kconfig:3:", "from print", "from a child");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "crash; kconfigfunctions.py:21)",
                "crash; ZeroDivisionError",
                "die; Python ended with status 3",
                "number; it returned 1, which is no string",
                "echo; it takes 1 to 2 arguments and got 0"
            })
    void aFailureIsAnErrorAtThePlace(String function, String message) {
        assertThatThrownBy(() -> load(loader, "$(" + function + ")"))
                .hasMessageContainingAll("Kconfig:3:", "the Python function '" + function + "' failed", message);
    }

    @Test
    void aHangEndsAtTheTimeout() {
        assertThatThrownBy(() -> load(loader.shellTimeout(Duration.ofSeconds(2)), "$(hang)"))
                .hasMessageContainingAll("Kconfig:3:", "did not answer within the limit of 2.0 s");
        assertEnded(Tools.read(folder.resolve("pid")));
    }

    @Test
    void aFunctionThatTheTableDoesNotSpellOutIsRefusedToo() {
        Tools.write(
                folder.resolve("listed.py"),
                "def version(kconf, name): return '1'\nfunctions = {f.__name__: (f, 0, 0) for f in [version]}\n");
        Loader listed = loader.environment(Map.of("KCONFIG_FUNCTIONS", "listed"));
        assertThat(load(listed, "$(version)").value("S")).isEqualTo("1");
        assertThatThrownBy(() -> load(listed.shell(Shell.denying()), "$(version)"))
                .hasMessageContaining("running commands is turned off");
    }

    @Test
    void theBuildNamesItsPython() {
        Path python = Tools.write(folder.resolve("venv/py"), "#!/bin/sh\necho used >used\nexec python3 \"$@\"\n");
        assertThat(python.toFile().setExecutable(true)).isTrue();
        assertThat(load(loader.environment(Map.of("PYTHON_EXECUTABLE", "venv/py")), "$(echo,a)")
                        .value("S"))
                .endsWith("|a");
        assertThat(folder.resolve("used")).exists();
    }

    @Test
    void callsThatNobodyWaitsForKeepTheirOrderAndTheirPlaces() {
        Tools.write(folder.resolve("count.py"), """
        seen = []
        def count(kconf, name, padding):
            seen.append(kconf.linenr)
            return str(len(seen) if seen == sorted(seen) else 0) if padding else 1 // 0
        functions = {"count": (count, 1, 1)}
        """);
        Loader counting = loader.environment(Map.of("KCONFIG_FUNCTIONS", "count"));
        // More than a pipe holds.
        String tree = IntStream.rangeClosed(1, 300)
                .mapToObj(i -> "config N" + i + "\n\tdef_int $(count," + "x".repeat(2000 + i) + ")\n")
                .collect(Collectors.joining());
        Configuration config = Trees.defaults(counting, folder, tree);
        assertThat(config.toMap())
                .hasSize(300)
                .allSatisfy((name, value) -> assertThat(name).isEqualTo("CONFIG_N" + value));
        assertThat(config.kconfig().probes().get(99).output()).isEqualTo("100");
        assertThatThrownBy(() -> Trees.load(counting, folder, tree + "unused := $(count,)\n" + tree))
                .hasMessageContainingAll("Kconfig:601:", "ZeroDivisionError");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"source \"made\"\n", "config NEW\n\tdef_bool $(shell,grep -q NEW made && echo y || echo n)\n"})
    void whatAFunctionWritesIsThereForTheNextLine(String reader) {
        Tools.write(folder.resolve("maker.py"), """
        import pathlib, time
        def make(kconf, name):
            time.sleep(0.2)
            pathlib.Path("made").write_text("config NEW\\n\\tdef_bool y\\n")
            return "y"
        functions = {"make": (make, 0, 0)}
        """);
        Tools.write(folder.resolve("made"), "config OLD\n\tdef_bool y\n");
        Configuration config = Trees.defaults(
                loader.environment(Map.of("KCONFIG_FUNCTIONS", "maker")), folder, "unused := $(make)\n" + reader);
        assertThat(config.toMap()).isEqualTo(Map.of("CONFIG_NEW", "y"));
    }
}
