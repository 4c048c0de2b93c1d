package io.github.kconfig4j.cli;

import java.util.Locale;

/** The flags that are not modes. */
enum Setting {
    SILENT("", "Print only warnings and errors (also -s)"),
    VERBOSE("", "Print every warning, not 50 lines, and where one file overrides another"),
    ENCODING("NAME", "The encoding of text that is not UTF-8"),
    DIALECT(
            "NAME",
            "extended (the default), linux, linux-6.1, legacy, kconfiglib, u-boot, coreboot, zephyr or esp-idf"),
    STRICT("", "Fail, and write nothing, if an assignment does not hold"),
    MERGE("FILE", "Lay FILE over the configuration (repeatable; alone, as --olddefconfig)"),
    WRITE("FORMAT:FILE", "Also write autoconf-h, json, cmake, java, depfile, context or another format (repeatable)"),
    CLASS_NAME("NAME", "With --write=java:FILE: the class, with its package"),
    IN_PLACE_OF("SCRIPT", "Take the remaining arguments as SCRIPT, Zephyr's kconfig.py, takes them"),
    PROBE_CACHE("DIR", "Keep the results of toolchain probes in DIR"),
    PROBE_SCRIPT("PATH", "Declare a script a probe, which may run beside others and be cached (repeatable)"),
    JOBS("N", "Run N probes at once (default: the cores, at least 2; 1 turns concurrency off)"),
    NO_SHELL("", "Refuse to run any command"),
    SHELL("PROGRAM", "The shell for commands (default: sh)"),
    SHELL_TIMEOUT("SECONDS", "The time that one command may take (default: 60)"),
    APPLY("", "With --enable: save the first answer to .config"),
    SOLVER_TIMEOUT("SECONDS", "With --enable, --lint or --pairwise: the time for one question (default: 30)"),
    SKIP_CHECK("NAME", "With --lint: turn a check off (repeatable)"),
    SARIF("FILE", "With --lint: also write the findings to FILE as SARIF"),
    VARY("NAMES", "With --pairwise: vary only these symbols, parted by commas (repeatable)"),
    HELP("", "Print this text (also -h)"),
    VERSION("", "Print the version");

    final String argument;
    final String help;

    Setting(String argument, String help) {
        this.argument = argument;
        this.help = help;
    }

    String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
