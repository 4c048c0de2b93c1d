package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cc-has-header reader.h|n|",
                "cc-has-header stdio.h reader.h|y|",
                "cc-has-header <stdio.h>|y|",
                "cc-has-header,|n|",
                "cc-has-member <stdio.h>  reader.h, struct reader, u.h|y|",
                "cc-sizeof <two words.h>, word|12|",
                "cc-has-type stdio.h, reader.h, struct reader|n|the TYPE 'reader.h, struct reader' has a header",
                "cc-has-type struct reader, other|n|the HEADER 'struct reader' is no header",
                "cc-has-symbol printf, stdio.h|n|the call is $(cc-has-symbol HEADER, NAME)",
                "cc-has-header stdio.h, reader.h|n|has a comma",
                "cc-has-member sys/stat.h, st_size, struct stat|n|the MEMBER 'struct stat' is not one name",
                "cc-has-function <math.h>, cos|n|the NAME '<math.h>' has a header",
                "cc-has-function cos, math.h|n|the FLAGS 'math.h' is a header"
            })
    void headersMayBeSeveralAndAMisplacedArgumentIsNamed(String call, String answer, String warning) {
        Configuration config = ask(call, Map.of("CPPFLAGS", "-Iinc -DWIDE"));
        assertThat(config.value("A")).isEqualTo(answer);
        if (warning == null) {
            assertThat(config.kconfig().diagnostics()).isEmpty();
        } else {
            assertThat(config.kconfig().diagnostics())
                    .singleElement()
                    .asString()
                    .contains("Kconfig:3:", warning);
        }
    }

    @ParameterizedTest
    @CsvSource({"arm-,,-larm,0", "mips-,,-lhost,1", "mips-,pkg-config,-lhost,0", ",,-lhost,0"})
    void theHostsPackagesNeverAnswerForATargetInSilence(String prefix, String named, String answer, int warnings) {
        Map.of("arm-pkg-config", "-larm", "pkg-config", "-lhost")
                .forEach((name, flags) -> assertThat(
                                Tools.write(folder.resolve("bin/" + name), "#!/bin/sh\necho " + flags + "\n")
                                        .toFile()
                                        .setExecutable(true))
                        .isTrue());
        Configuration config = ask(
                "pkg-libs zed",
                Map.of(
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "CROSS_COMPILE",
                        Objects.toString(prefix, ""),
                        "PKG_CONFIG",
                        Objects.toString(named, "")));
        assertThat(config.value("A")).isEqualTo(answer);
        assertThat(config.kconfig().diagnostics())
                .hasSize(warnings)
                .allMatch(each -> each.message().contains("'mips-pkg-config'"));
    }
}
