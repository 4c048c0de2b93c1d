package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The predefined probes give true answers, or none, with the real compilers. */
class ProbeAnswersTest {
    @TempDir
    Path folder;

    /** Each line is an answer, a blank and a call. */
    private Kconfig expect(Map<String, String> environment, String lines) {
        Map<String, String> expected = new LinkedHashMap<>();
        StringBuilder tree = new StringBuilder();
        for (String line : lines.lines().toList()) {
            String call = line.substring(line.indexOf(" $(") + 1);
            tree.append("config Q%d\n\tdef_string %s\n".formatted(expected.size(), call));
            expected.put(call, line.substring(0, line.indexOf(" $(")).replace("nothing", ""));
        }
        tree.append("config FLAG\n\tdef_string \"-Wno-made-up\"\n");
        Configuration config = Trees.defaults(Kconfig.loader().environment(environment), folder, tree.toString());
        Map<String, String> actual = new LinkedHashMap<>();
        expected.keySet().forEach(call -> actual.put(call, config.value("Q" + actual.size())));
        assertThat(actual).containsAllEntriesOf(expected);
        return config.kconfig();
    }

    @ParameterizedTest
    @CsvSource({"gcc, g++", "clang, clang++"})
    void flagsHeadersAndTypes(String cc, String cxx) {
        Tools.require(cc, cxx, "ld");
        Kconfig kconfig = expect(Map.of("CC", cc, "CXX", cxx), """
                n $(cc-option -Wno-made-up)
                n $(cxx-option -Wall -Wno-made-up)
                y $(cc-option -Wno-format-security)
                n $(cc-option -std=c++17)
                y $(cc-option -Wl,--gc-sections)
                n $(cc-option -Wl,--made-up)
                y $(cc-link-option -Wl,-z,now)
                n $(cc-link-option -Wl,-z,madeup)
                y $(ld-option -z now)
                n $(ld-option -z madeup)
                y $(cc-option '-Wl,-rpath,$ORIGIN')
                n $(cc-option "-Wl,--made-up")
                n $(cc-option "-Wno-made-up")
                n $(cc-option --for-linker=--made-up)
                n $(cc-option -DQUOTED="a" $(value FLAG))
                y $(cc-has-function alloca)
                n $(cc-has-symbol stddef.h, printf)
                n $(cc-has-function revoke)
                y $(cc-has-function __builtin_expect)
                y $(cc-has-symbol errno.h, ENOENT)
                y $(cc-has-symbol stdio.h, puts)
                y $(cc-has-symbol time.h, time_t)
                n $(cc-has-symbol time.h, struct made_up)
                n $(cc-has-symbol stdio.h, made_up)
                y $(cc-has-type time.h, struct timespec)
                n $(cc-has-type stdlib.h, free)
                y $(cc-has-member netinet/ip.h, struct ip, ip_v)
                n $(cc-has-member time.h, struct tm, made_up)
                4000000 $(cc-sizeof stdint.h, int32_t[1000000])
                1 $(cc-sizeof , char)
                0 $(cc-sizeof time.h, struct made_up)
                y $(cc-compiles #define A(a, b) a\\nchar c = A('\\0', 1), d = '\\\\n';)
                n $(cc-compiles int broken = ;)
                y $(cxx-compiles template <class A, class B> struct C {};)
                y $(cc-links int main(void) { return 0; })
                n $(cc-links void made_up(void); int main(void) { made_up(); })
                """);
        assertThat(kconfig.diagnostics()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("Kconfig");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gcc | -w -Wno-other-typo -flto -Wall -Werror -Wmissing-prototypes -std=c89 -pedantic-errors | -shared",
                "clang -w | -Wno-unknown-warning-option -Qunused-arguments -Werror -L /usr/lib -flto=thin -fno-lto | -Wl,-z,other",
                "gcc | -include stdio.h -fdiagnostics-format=json | -nostartfiles -Wl,-O1,-w,--gc-sections",
                "clang -shared | -Wp,-w \"-w\" | -Wl,-O1,--warn-unresolved-symbols,-z,undefs",
                "clang | -Wmade-up -Weverything -Wl,--as-needed | -Wl,--unresolved-symbols=ignore-all"
            })
    void theUsersFlagsNeitherHideNorCauseARefusal(String cc, String flags, String linkFlags) {
        Tools.require("gcc", "clang");
        expect(Map.of("CC", cc, "CFLAGS", flags, "LDFLAGS", linkFlags), """
                n $(cc-option -Wmade-up)
                n $(cc-option -Wno-made-up)
                y $(cc-option -O2)
                y $(cc-link-option -Wl,-z,now)
                n $(cc-link-option -Wl,-z,madeup)
                y $(as-instr .byte 1)
                y $(cc-has-function puts)
                n $(cc-has-function made_up)
                y $(cc-has-symbol stdio.h, stdout)
                2 $(cc-sizeof stdint.h, int16_t)
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc", "clang"})
    void anArchiveIsNoSource(String cc) {
        Tools.require(cc, "ar");
        Tools.write(folder.resolve("own.c"), "int own(void) { return 0; }");
        Tools.succeed(folder, "sh", "-c", cc + " -c own.c && ar rcs libown.a own.o");
        expect(Map.of("CC", cc), "y $(cc-has-function own, libown.a)");
        expect(Map.of("CC", cc, "LDFLAGS", "libown.a"), "y $(cc-has-function own)");
    }

    @Test
    void aSizeIsFoundWhereTheObjectFileHidesIt() {
        Tools.require("clang");
        Tools.write(folder.resolve("my tools/cc"), "#!/bin/sh\nexec clang -flto \"$@\"\n");
        expect(Map.of("CC", folder.resolve("my tools/cc").toString()), "11 $(cc-sizeof , char[11])");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "gcc | CFLAGS | -made-up-flag | cc-option -O2 | -made-up-flag",
                "clang | CFLAGS | -made-up-flag | cc-has-header stdio.h | -made-up-flag",
                "gcc | CFLAGS | -made-up-flag | cc-sizeof , int | -made-up-flag",
                "gcc | CFLAGS | -Wl,--made-up | cc-has-function puts | --made-up",
                "clang | LDFLAGS | -lmade-up | cc-link-option -s | -lmade-up",
                "gcc | CFLAGS | -Wa,--made-up | as-instr nop | --made-up",
                "gcc | TMPDIR | /dev/null/none | as-instr nop | mktemp",
                "./broken gcc | A | b | cc-compiles int a; | bad setting",
                "./broken gcc | A | b | cc-version | bad setting",
                "gcc | LD | ./broken | ld-option -s | bad setting",
                "gcc | PKG_CONFIG | ./broken | pkg-libs zlib | bad setting",
                "./heedless gcc | A | b | cc-has-header made-up.h | status 0 after an error",
                "./lenient gcc | A | b | cc-has-function made_up | a function that does not exist",
                "./full gcc | A | b | cc-option -O2 | No space left",
                "/my tools/cc -O2 | A | b | cc-option -O2 | Quote a path that holds a blank",
                "gcc | A | b | cc-has-member time.h, struct tm | lacks its member"
            })
    void withNoWorkingControlThereIsNoAnswer(String cc, String variable, String value, String call, String words) {
        Tools.require("gcc", "clang");
        Tools.write(folder.resolve("broken"), "#!/bin/sh\necho bad setting >&2; exit 1\n");
        Tools.write(folder.resolve("heedless"), "#!/bin/sh\n\"$@\" 2>&1 | cat\n");
        Tools.write(folder.resolve("lenient"), "#!/bin/sh\nexec \"$@\" -shared\n");
        Tools.write(
                folder.resolve("full"),
                "#!/bin/sh\ncase $* in *-O2*) echo No space left on device >&2; exit 1; esac\nexec \"$@\"\n");
        assertThatThrownBy(() -> expect(Map.of("CC", cc, variable, value), "n $(" + call + ")"))
                .hasMessageContainingAll("Kconfig:2", words);
    }

    @Test
    void aCompilerThatLinksNothingWarnsOnceAndRunsEachControlOnce() {
        Tools.require("clang");
        Tools.write(folder.resolve("bare"), "#!/bin/sh\necho >>calls\nexec clang --target=arm-none-eabi \"$@\"\n");
        Kconfig kconfig = expect(Map.of("CC", "./bare"), """
                n $(cc-has-function puts)
                n $(cc-link-option -s)
                n $(cc-link-option -Wl,-z,now)
                4 $(cc-sizeof , void *)
                """);
        assertThat(kconfig.diagnostics()).singleElement().asString().contains("links no program");
        // Four probes, one compile as a control, and one link for each of the two ways to link.
        assertThat(Tools.read(folder.resolve("calls"))).hasSize(7);
    }

    @Test
    void anAssemblerThatTakesNothingIsNamed() {
        Tools.require("gcc");
        Tools.write(folder.resolve("old/as"), "#!/bin/sh\necho out of order >&2; exit 1\n");
        assertThat(expect(Map.of("CC", "gcc -Bold"), "n $(as-instr nop)").diagnostics())
                .singleElement()
                .asString()
                .contains("assembles nothing", "out of order");
    }

    @Test
    void packages() {
        Tools.require("pkg-config");
        Tools.write(
                folder.resolve("own.pc"), "Name: own\nDescription: d\nVersion: 1.5\nCflags: -DOWN\nLibs: -lown -lm\n");
        expect(Map.of("PKG_CONFIG_PATH", folder.toString()), """
                y $(pkg-config own >= 1.2)
                n $(pkg-config own > 2)
                n $(pkg-config --version)
                -DOWN $(pkg-cflags own)
                -lown -lm $(pkg-libs own)
                nothing $(pkg-libs made-up)
                """);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(List.of("Kconfig", "own.pc"));
    }

    @Test
    void aWrapperKeepsItsOwnFlags() {
        Tools.require("clang");
        Tools.write(folder.resolve("wrap"), "#!/bin/sh\n[ \"$1 $3\" = '-w -r' ] && shift 4 && exec \"$@\"\n");
        expect(Map.of("CC", "./wrap -w 10 -r / clang -w -I ."), "n $(cc-option -Wmade-up)\ny $(cc-has-function puts)");
    }

    @Test
    void aStandInThatTakesAnythingOnlyGetsAWarning() {
        assertThat(expect(Map.of("CC", "echo"), "y $(cc-has-function made_up)\ny $(cc-option -Werror=vla)")
                        .diagnostics())
                .singleElement()
                .asString()
                .contains("a function that does not exist");
    }

    @Test
    void aTreeKeepsTheNamesAndVariablesThatItUsedBefore() {
        Tools.write(folder.resolve("facts"), "NAME=sourced\n");
        Configuration config = Trees.defaults(Kconfig.loader(), folder, """
                pkg-libs := $(pkg-libs)-lz
                config NAME
                \tdef_string "symbol"
                config A
                \tdef_string "$(pkg-libs) $(shell echo a b | { read -r FIRST NAME; echo $NAME; })"
                config B
                \tdef_string "$(shell . ./facts; echo $NAME) $(shell : ${NAME:=own}; echo $NAME) $(shell echo $NAME)"
                """);
        assertThat(List.of(config.value("A"), config.value("B"))).containsExactly("-lz b", "sourced own symbol");
    }
}
