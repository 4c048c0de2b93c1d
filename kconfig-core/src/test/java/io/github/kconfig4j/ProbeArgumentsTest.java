package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the predefined probes take from their arguments and variables, with a real compiler. */
class ProbeArgumentsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeHeaders() {
        Tools.require("cc");
        Tools.write(folder.resolve("inc/reader.h"), "struct reader { FILE *in; struct { int h; } u; };\n");
        Tools.write(folder.resolve("inc/two words.h"), "#ifdef WIDE\ntypedef char word[12];\n#endif\n");
    }

    private Configuration ask(String call, Map<String, String> variables) {
        return Trees.defaults(
                Kconfig.loader().environment(variables), folder, "config A\n\tstring\n\tdefault \"$(" + call + ")\"\n");
    }

    @Test
    void cppflagsCountAfterTheCompilersOwn() {
        String call = "cc-compiles #include <two words.h>\\nword w;";
        assertThat(ask(call, Map.of("CFLAGS", "-UWIDE", "CPPFLAGS", "-Iinc -DWIDE"))
                        .value("A"))
                .isEqualTo("y");
        Configuration without = ask(call, Map.of("CPPFLAGS", "-Iinc"));
        assertThat(without.value("A")).isEqualTo("n");
        assertThat(without.kconfig().environmentVariables()).contains("CPPFLAGS");
    }
}
