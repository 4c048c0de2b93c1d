package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a C program with the CMakeLists.txt that the manual shows. */
class CMakeIT {
    @TempDir
    Path folder;

    @Test
    void theManualsProjectFollowsItsDefconfig() {
        Tools.require("cmake", "make", "cc");
        String shown = Tools.read(Path.of("../docs/outputs.md")).replaceFirst("(?s).*?```cmake\n(.*?)```.*", "$1");
        Path source = folder.resolve("my app");
        Tools.write(source.resolve("CMakeLists.txt"), shown + """
                if(CONFIG_BASE AND CONFIG_BASE EQUAL 0)
                  message(STATUS "a hex zero is true, and equals 0")
                endif()
                """);
        Tools.write(source.resolve("Kconfig"), "source \"net.options\"\nconfig BASE\n\thex \"Base\"\n");
        Tools.write(source.resolve("net.options"), "config NET\n\tbool \"Net\"\n");
        Tools.write(source.resolve("defconfig"), "");
        Tools.write(source.resolve("net.c"), "const char *net = \"on\";\n");
        Tools.write(source.resolve("main.c"), """
                #include <stdio.h>
                #include "autoconf.h"
                #ifdef CONFIG_NET
                extern const char *net;
                #else
                const char *net = "off";
                #endif
                int main(void) { return puts(net) < 0; }
                """);
        String configure = Tools.succeed(
                folder, "cmake", "-S", "my app", "-B", "build", "-DKCONFIG=" + System.getProperty("kconfig.launcher"));
        assertThat(configure).contains("a hex zero is true, and equals 0");
        assertThat(build()).isEqualTo("off\n");

        Tools.write(source.resolve("net.options"), "config NET\n\tbool \"Net\"\n\tdefault y\n");
        assertThat(build()).isEqualTo("on\n");
        Tools.write(source.resolve("defconfig"), "CONFIG_NET=n\n");
        assertThat(build()).isEqualTo("off\n");

        Tools.write(source.resolve("defconfig"), "CONFIG_NETT=y\n");
        assertThatThrownBy(this::build).hasMessageContaining("CONFIG_NETT=y has no effect");
    }

    private String build() {
        Tools.succeed(folder, "cmake", "--build", "build");
        return Tools.succeed(folder, folder.resolve("build/app").toString());
    }
}
