package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles, links and runs a program that uses kconfig.h and stub.h. */
class CHeadersTest {
    private static final String HEADER = """
            #include "stub.h"
            STUB_UNLESS(CONFIG_TRACE, void poke(int *target, const char *unused));
            STUB_UNLESS(CONFIG_TRACE, int pair(int a, int b), int x = -1, y = 0; return x + y);
            STUB_UNLESS(CONFIG_TRACE, void never_called(int unused), (void)0);
            STUBS_UNLESS(CONFIG_TRACE,
                (void nothing(void))
                (int one(int unused), return -1)
                (const char *two(void), return "stub, really"));
            #include "kconfig.h"
            STUB_UNLESS(IS_REACHABLE(CONFIG_TRACE), int reached(void), return 0);
            """;

    private static final String REAL = """
            #define MODULE
            #include "trace.h"
            void poke(int *target, const char *unused) { (void)unused; *target = 5; }
            int pair(int a, int b) { return a + b; }
            void nothing(void) {}
            int one(int value) { return value; }
            const char *two(void) { return "real"; }
            int reached(void) { return 1; }
            """;

    private static final String MAIN = """
            #include <stdio.h>
            #include "trace.h"
            int main(void) {
                int poked = 0;
                poke(&poked, "");
                nothing();
                printf("%d %d %d %s %d ", poked, pair(1, 2), one(1), two(), reached());
                printf("%d%d%d%d", IS_BUILTIN(CONFIG_TRACE), IS_MODULE(CONFIG_TRACE), IS_ENABLED(CONFIG_TRACE), IS_REACHABLE(CONFIG_TRACE));
            #if IS_ENABLED(CONFIG_TRACE) && !IS_BUILTIN(CONFIG_UNKNOWN)
                printf("+");
            #endif
                return 0;
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gcc -std=c99",
                "gcc -std=c11",
                "g++ -std=c++11 -x c++",
                "clang -std=c99",
                "clang -std=c11",
                "clang++ -std=c++17 -x c++"
            })
    void underEveryValue(String compiler) {
        Tools.require(compiler.substring(0, compiler.indexOf(' ')));
        Tools.write(folder.resolve("trace.h"), HEADER);
        Tools.write(folder.resolve("real.c"), REAL);
        Tools.write(folder.resolve("main.c"), MAIN);
        assertThat(run(compiler, "y", "real.c")).isEqualTo("5 3 1 real 1 1011+");
        assertThat(run(compiler, "m", "real.c")).isEqualTo("5 3 1 real 0 0110+");
        assertThat(run(compiler, "m", "real.c -DMODULE=")).isEqualTo("5 3 1 real 1 0111+");
        assertThat(run(compiler, "n", "")).isEqualTo("0 -1 -1 stub, really 0 0000");
    }

    private String run(String compiler, String value, String more) {
        Configuration config = Trees.load(
                        folder, "config MODULES\n\tdef_bool y\n\tmodules\nconfig TRACE\n\ttristate \"T\"\n")
                .resolve(Assignments.none().with("TRACE", value));
        Map.of("autoconf.h", Format.AUTOCONF_H, "kconfig.h", Format.KCONFIG_H, "stub.h", Format.STUB_H)
                .forEach((name, format) -> config.write(format, folder.resolve(name)));
        return Tools.succeed(
                folder,
                "sh",
                "-c",
                compiler + " -Wall -Wextra -Wundef -pedantic -Werror main.c " + more + " && ./a.out");
    }
}
