package io.github.kconfig4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the common modes on a small tree, so that the launcher can record which classes to keep ready. */
public final class Rehearsal {
    private static final String TREE = """
            ok = $(shell,{ $(1); } >/dev/null 2>&1 && echo "y" || echo "n")
            $(shell,sleep 0)
            version := $(shell,$(srctree)/scripts/cc-version.sh $(CC))
            source "part"
            """;

    private static final String PART = """
            menu "Menu"
            config PROBED
            \tdef_bool $(ok,echo a | $(CC) -ma=b -x c - -c -o /dev/null | grep -q a) && $(cc-option -O2) && !$(success false)
            \tmodules
            config HIDDEN
            \ttristate "Hidden"
            \tdepends on !PROBED || NAME != "a"
            \thelp
            \t  Text.
            config SIZE
            \tint "Size"
            \trange 1 9
            \tdefault $(version)
            config NAME
            \tstring
            \tdefault "a"
            choice
            \tprompt "Choice"
            config ONE
            \tbool "One"
            \tselect HIDDEN
            endchoice
            endmenu
            """;

    private static final String ZEPHYR = """
            rsource "part.*"
            config CALLED
            \tdef_bool $(yes,a)
            configdefault CALLED
            \tdefault n
            """;

    private Rehearsal() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("kconfig");
        try {
            Files.writeString(folder.resolve("Kconfig"), TREE);
            Files.writeString(folder.resolve("part"), PART);
            Files.writeString(
                    folder.resolve("defconfig"),
                    "CONFIG_SIZE=10\nCONFIG_NAME=\"b\"\nCONFIG_SIZES=1\n# CONFIG_HIDDEN is not set\n");
            Files.writeString(
                            Files.createDirectory(folder.resolve("scripts")).resolve("cc-version.sh"),
                            "#!/bin/sh\necho 1\n")
                    .toFile()
                    .setExecutable(true);
            Host real = Host.ofProcess();
            Host host = new Host(
                    folder,
                    Map.of("CC", "true", "PATH", real.variable("PATH", "")),
                    real.in(),
                    real.out(),
                    real.err(),
                    false);
            for (String mode : List.of(
                    "--defconfig=defconfig",
                    "--syncconfig",
                    "--savedefconfig=saved",
                    "--allmodconfig",
                    "--explain=HIDDEN")) {
                Main.run(List.of(mode, "--probe-cache=cache", "--dialect=extended", "Kconfig"), host);
            }
            Files.writeString(folder.resolve("Kconfig.zephyr"), ZEPHYR);
            Files.writeString(
                    folder.resolve("kconfigfunctions.py"), "functions = {'yes': (lambda *given: 'y', 1, 1)}\n");
            Files.writeString(folder.resolve("part.a"), "");
            Main.run(
                    List.of("--in-place-of=kconfig.py", "Kconfig.zephyr", ".config", "header", "list", "part.a"), host);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
