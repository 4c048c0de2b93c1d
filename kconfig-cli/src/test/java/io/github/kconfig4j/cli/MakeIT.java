package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a C program with the Makefile that the manual shows. */
class MakeIT {
    @TempDir
    Path folder;

    @Test
    void theManualsMakefileFollowsTheTreeAndThenRests() {
        Tools.require("make", "cc");
        Tools.write(
                folder.resolve("Makefile"),
                Tools.read(Path.of("../docs/outputs.md")).replaceFirst("(?s).*?```make\n(.*?)```.*", "$1"));
        Tools.write(folder.resolve("Kconfig"), "source \"words\"\n");
        Tools.write(folder.resolve("defconfig"), "");
        Tools.write(
                folder.resolve("main.c"),
                "#include <stdio.h>\n#include \"autoconf.h\"\nint main(void) { return puts(CONFIG_WORD) < 0; }\n");
        for (String word : List.of("one", "two")) {
            Tools.write(folder.resolve("words"), "config WORD\n\tdef_string \"" + word + "\"\n");
            assertThat(make()).contains("main.c");
            assertThat(Tools.succeed(folder, folder.resolve("app").toString())).isEqualTo(word + "\n");
        }
        Tools.write(folder.resolve("defconfig"), "# The same values\n");
        assertThat(make()).contains("--defconfig").doesNotContain("main.c");
        assertThat(make()).doesNotContain("--defconfig", "main.c");
    }

    private String make() {
        Path bin = Path.of(System.getProperty("kconfig.launcher")).getParent();
        return Tools.succeed(folder, Map.of("PATH", bin + ":" + System.getenv("PATH")), List.of("make"));
    }
}
