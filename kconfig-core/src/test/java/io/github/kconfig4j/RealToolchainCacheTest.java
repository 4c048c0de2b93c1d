package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache follows what a user does to a real toolchain. */
class RealToolchainCacheTest {
    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>(Map.of("CC", "gcc"));
    private Shell shell = Shell.of("sh");
    private List<Path> scripts = List.of();
    private Probe.Origin origin;

    @BeforeEach
    void needsCompilers() {
        Tools.require("gcc", "clang", "as", "ar");
    }

    private String value(String call) {
        Loader loader = Kconfig.loader()
                .environment(environment)
                .shell(shell)
                .probeScripts(scripts)
                .probeCache(folder.resolve("cache"));
        Configuration config = Trees.defaults(loader, folder.resolve("tree"), "config A\n\tdef_string " + call + "\n");
        origin = config.kconfig().probes().get(0).origin();
        return config.value("A");
    }

    private void warm(String call, String expected) {
        assertThat(value(call)).isEqualTo(expected);
        assertThat(value(call)).isEqualTo(expected);
        assertThat(origin).isEqualTo(Probe.Origin.CACHED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc", "clang"})
    void aHeaderOrLibraryThatIsInstalledLater(String cc) {
        String sdk = folder.resolve("sdk").toString();
        environment.putAll(Map.of("CC", cc, "C_INCLUDE_PATH", sdk, "LIBRARY_PATH", sdk));
        String calls = "\"$(cc-has-header sub/late.h)$(cc-has-function late, -llate)$(cc-link-option -llate)"
                + "$(success echo '#include <sub/late.h>' | $CC -E -x c -)\"";
        Tools.write(folder.resolve("sdk/sub/late.c"), "void late(void) {}");
        assertThat(value(calls)).isEqualTo("nnnn");
        Tools.succeed(folder.resolve("sdk"), "sh", "-c", ": >sub/late.h; gcc -c sub/late.c; ar rcs liblate.a late.o");
        assertThat(value(calls)).isEqualTo("yyyy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc", "clang -fno-integrated-as"})
    void anAssemblerThatOnlyTheCompilerKnows(String cc) {
        Path as = Tools.write(folder.resolve("hidden/as"), "#!/bin/sh\nexec as \"$@\"\n");
        Path wrapper =
                Tools.write(folder.resolve("cc"), "#!/bin/sh\nexec " + cc + " -B" + as.getParent() + " \"$@\"\n");
        environment.put("CC", wrapper.toString());
        warm("$(as-instr .byte NEW / NEW)", "n");
        Tools.write(as, "#!/bin/sh\nexec as --defsym NEW=1 \"$@\"\n");
        warm("$(as-instr .byte NEW / NEW)", "y");
    }

    @Test
    void aWrapperThatReadsItsCompilerFromAFile() {
        Path choice = Tools.write(folder.resolve("choice"), "gcc");
        environment.put(
                "CC",
                Tools.write(folder.resolve("cc"), "#!/bin/sh\nexec $(cat " + choice + ") \"$@\"\n")
                        .toString());
        warm("$(cc-name)", "GCC");
        Tools.write(choice, "clang");
        warm("$(cc-name)", "Clang");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc", "clang"})
    void anotherFolderSharesTheAnswers(String cc) {
        environment.put("CC", cc);
        assertThat(value("$(cc-option -O2)")).isEqualTo("y");
        Loader loader = Kconfig.loader().environment(environment).probeCache(folder.resolve("cache"));
        assertThat(Trees.load(loader, folder.resolve("other"), "a := $(cc-option -O2)\n")
                        .probes())
                .extracting(Probe::origin)
                .containsExactly(Probe.Origin.CACHED);
    }

    @Test
    void anotherShell() {
        Tools.require("dash", "bash");
        String call = "$(success echo -e \"int x;\" | $CC -fsyntax-only -x c -)";
        shell = Shell.of("dash");
        warm(call, "n");
        shell = Shell.of("bash");
        warm(call, "y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc", "clang"})
    void aFailureThatAlsoFailsTheControlIsNotKept(String cc) {
        Path state = Tools.write(folder.resolve("state"), "down");
        String wrapper =
                "#!/bin/sh\ncase $*$(cat %s) in *'-c '*down) exit 1; esac\nexec %s \"$@\"\n".formatted(state, cc);
        environment.put("CC", Tools.write(folder.resolve("cc"), wrapper).toString());
        String call = "$(success $CC -O2 -c -x c /dev/null -o /dev/null)";
        assertThat(value(call)).isEqualTo("n");
        Tools.write(state, "up");
        warm(call, "y");
    }

    @Test
    void aScriptThatWasNotDeclaredRunsEachTimeAndInOrder() {
        Tools.write(
                folder.resolve("tree/gen.sh"), "#!/bin/sh\n${SLEEP:-sleep} 0.1; \"$@\" -E -P -x c level.h >level\n");
        String calls = "\"$(shell,./gen.sh $(CC))$(shell,cat level)\"";
        for (String level : new String[] {"1", "2"}) {
            Tools.write(folder.resolve("tree/level.h"), level);
            assertThat(value(calls)).isEqualTo(level);
        }
    }

    @Test
    void aLibraryThatAFlagBringsIsRewritten() {
        environment.putAll(
                Map.of("CC", "clang", "LIBRARY_PATH", folder.resolve("sdk").toString()));
        String calls = "\"$(cc-link-option -fopenmp=libiomp5)"
                + "$(success echo 'int main;' | $CC -fopenmp=libiomp5 -x c - -o /dev/null)\"";
        Tools.write(folder.resolve("sdk/libiomp5.so"), "damaged (");
        assertThat(value(calls)).isEqualTo("nn");
        Tools.write(folder.resolve("sdk/libiomp5.so"), "/* An empty linker script. */");
        assertThat(value(calls)).isEqualTo("yy");
    }

    @Test
    void anAssemblerBehindAWrapperIsReplaced() {
        Path real = Tools.write(folder.resolve("real/as"), "#!/bin/sh\nexec as \"$@\"\n");
        Tools.write(folder.resolve("hidden/as"), "#!/bin/sh\nexec " + real + " \"$@\"\n");
        environment.put(
                "CC",
                Tools.write(folder.resolve("cc"), "#!/bin/sh\nexec gcc -B" + folder.resolve("hidden") + " \"$@\"\n")
                        .toString());
        warm("$(as-instr .byte NEW / NEW)", "n");
        Tools.write(real, "#!/bin/sh\n[ \"$1\" = --version ] && echo newer\nexec as --defsym NEW=1 \"$@\"\n");
        warm("$(as-instr .byte NEW / NEW)", "y");
    }

    @Test
    void aProgramThatADeclaredScriptFindsByAVariable() {
        Path script = Tools.write(folder.resolve("tree/ask"), "#!/bin/sh\n$OTHER_CC -Weverything -E -x c /dev/null\n");
        Path other = Tools.write(folder.resolve("other"), "#!/bin/sh\nexec gcc \"$@\"\n");
        environment.put("OTHER_CC", other.toString());
        scripts = List.of(script);
        warm("$(success ./ask)", "n");
        Tools.write(other, "#!/bin/sh\nexec clang \"$@\"\n");
        warm("$(success ./ask)", "y");
    }
}
