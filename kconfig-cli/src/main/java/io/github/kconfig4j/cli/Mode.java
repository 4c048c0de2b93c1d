package io.github.kconfig4j.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a run does. */
enum Mode {
    OLDASKCONFIG("", "Ask about every option (the default)"),
    OLDCONFIG("", "Ask about the options that .config does not have"),
    OLDDEFCONFIG("", "Give those options their defaults"),
    SYNCCONFIG("", "Like --oldconfig, and update include/config and include/generated"),
    DEFCONFIG("FILE", "Start from FILE"),
    SAVEDEFCONFIG("FILE", "Save what differs from the defaults to FILE"),
    ALLNOCONFIG("", "Answer n wherever possible"),
    ALLYESCONFIG("", "Answer y wherever possible"),
    ALLMODCONFIG("", "Answer m wherever possible"),
    ALLDEFCONFIG("", "Take every default"),
    RANDCONFIG("", "Answer at random (KCONFIG_SEED, KCONFIG_PROBABILITY)"),
    LISTNEWCONFIG("", "List the options that .config does not have"),
    HELPNEWCONFIG("", "List them with their help"),
    YES2MODCONFIG("", "Change answers from y to m where possible"),
    MOD2YESCONFIG("", "Change answers from m to y"),
    MOD2NOCONFIG("", "Change answers from m to n where possible"),
    EXPLAIN("NAME", "Say why NAME has its value (repeatable)"),
    ENABLE("NAME[=VALUE]", "Find the changes that give NAME that value (repeatable)"),
    LINT("", "Find defects in the tree"),
    PAIRWISE("DIR", "Write a few configurations that cover every pair of options to DIR"),
    MENUCONFIG("", "Edit .config in the terminal"),
    REPORT("FILE", "Write an HTML report to FILE"),
    SHOW("ARCHIVE", "Print what the modules in ARCHIVE were built with (repeatable)"),
    LSP("", "Serve an editor as a language server, on standard input and output");

    final String argument;
    final String help;

    Mode(String argument, String help) {
        this.argument = argument;
        this.help = help;
    }

    String flag() {
        return "--" + name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name that KCONFIG_ALLCONFIG=1 looks for, or null if the mode starts from a configuration. */
    @Nullable
    String presetFile() {
        return switch (this) {
            case ALLNOCONFIG -> "allno.config";
            case ALLYESCONFIG -> "allyes.config";
            case ALLMODCONFIG -> "allmod.config";
            case ALLDEFCONFIG -> "alldef.config";
            case RANDCONFIG -> "allrandom.config";
            default -> null;
        };
    }
}
