package io.github.kconfig4j.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The parsed command line. Parsed by hand, since picocli's start-up would cost much of a run: see docs/performance.md. */
final class Options {
    private final Map<Setting, List<String>> settings = new HashMap<>();
    private @Nullable Mode mode;
    private @Nullable String topFile;

    /** The arguments of the mode's flag, one for each time that it was given. */
    final List<String> modeArguments = new ArrayList<>();

    /** Set by --in-place-of. */
    final @Nullable ZephyrCall zephyr;

    Options(List<String> arguments) {
        Iterator<String> rest = arguments.iterator();
        parse(rest, () -> has(Setting.IN_PLACE_OF));
        zephyr = has(Setting.IN_PLACE_OF) ? new ZephyrCall(get(Setting.IN_PLACE_OF), rest) : null;
        if (zephyr != null) {
            parse(zephyr.arguments.iterator(), () -> false);
        }
        requireMode(Setting.APPLY, Mode.ENABLE);
        requireMode(Setting.SKIP_CHECK, Mode.LINT);
        requireMode(Setting.SARIF, Mode.LINT);
        requireMode(Setting.VARY, Mode.PAIRWISE);
        if (mode == Mode.SHOW && (topFile != null || has(Setting.WRITE) || has(Setting.MERGE))) {
            throw usage("--show reads no tree and writes nothing; give each archive a --show of its own");
        } else if (mode == Mode.LSP
                && (topFile != null || !Set.of(Setting.HELP, Setting.VERSION).containsAll(settings.keySet()))) {
            throw usage(
                    "--lsp takes nothing else; it learns the tree and its settings from the file that --write=context:FILE writes");
        }
    }

    private void parse(Iterator<String> rest, BooleanSupplier isDone) {
        boolean flagsEnded = false;
        while (rest.hasNext() && !isDone.getAsBoolean()) {
            String argument = rest.next();
            if (!flagsEnded && argument.equals("--")) {
                flagsEnded = true;
            } else if (!flagsEnded && argument.startsWith("-")) {
                flag(argument.equals("-s") ? "--silent" : argument.equals("-h") ? "--help" : argument, rest);
            } else if (topFile == null) {
                topFile = argument;
            } else {
                throw usage("one Kconfig file is enough, but got '" + topFile + "' and '" + argument + "'");
            }
        }
    }

    private void flag(String argument, Iterator<String> rest) {
        int equals = argument.indexOf('=');
        String name = equals < 0 ? argument : argument.substring(0, equals);
        String attached = equals < 0 ? null : argument.substring(equals + 1);
        for (Setting setting : Setting.values()) {
            if (setting.flag().equals(name)) {
                settings.putIfAbsent(setting, new ArrayList<>());
                all(setting).add(value(name, setting.argument, attached, rest));
                return;
            }
        }
        for (Mode named : Mode.values()) {
            if (named.flag().equals(name)) {
                if (mode != null && mode != named) {
                    throw usage(mode.flag() + " and " + name + " cannot be used together");
                }
                mode = named;
                modeArguments.add(value(name, named.argument, attached, rest));
                return;
            }
        }
        throw usage("unknown option '" + name + "'");
    }

    private static String value(String flag, String wanted, @Nullable String attached, Iterator<String> rest) {
        if (wanted.isEmpty()) {
            if (attached != null) {
                throw usage(flag + " takes no value");
            }
            return "";
        }
        String value = attached != null ? attached : rest.hasNext() ? rest.next() : "";
        if (value.isEmpty()) {
            throw usage(flag + " needs a value: " + flag + "=" + wanted);
        }
        return value;
    }

    private void requireMode(Setting setting, Mode needed) {
        if (has(setting) && mode != needed) {
            throw usage(setting.flag() + " goes with " + needed.flag());
        }
    }

    Mode mode() {
        return mode != null ? mode : has(Setting.MERGE) || has(Setting.WRITE) ? Mode.OLDDEFCONFIG : Mode.OLDASKCONFIG;
    }

    String modeArgument() {
        return modeArguments.get(modeArguments.size() - 1);
    }

    String topFile() {
        return topFile != null ? topFile : "Kconfig";
    }

    boolean has(Setting setting) {
        return settings.containsKey(setting);
    }

    List<String> all(Setting setting) {
        return settings.getOrDefault(setting, List.of());
    }

    /** Returns the last value of a setting that was given. */
    String get(Setting setting) {
        return all(setting).get(all(setting).size() - 1);
    }

    int positive(Setting setting) {
        try {
            int number = Integer.parseInt(get(setting));
            if (number > 0) {
                return number;
            }
        } catch (NumberFormatException e) {
            // The same message serves.
        }
        throw usage(setting.flag() + " takes a whole number above 0, not '" + get(setting) + "'");
    }

    static Failure usage(String problem) {
        return new Failure(problem + "\nTry 'kconfig --help'.");
    }

    static String help() {
        StringBuilder text = new StringBuilder("Usage: kconfig [OPTIONS] [MODE] [Kconfig]\n\nModes:\n");
        for (Mode each : Mode.values()) {
            text.append(helpLine(each.flag(), each.argument, each.help));
        }
        text.append("\nOptions:\n");
        for (Setting each : Setting.values()) {
            text.append(helpLine(each.flag(), each.argument, each.help));
        }
        return text.append(
                        "\nFiles and environment variables are those of Linux's conf, such as KCONFIG_CONFIG and srctree.")
                .toString();
    }

    private static String helpLine(String flag, String argument, String help) {
        return "  %-25s %s\n".formatted(argument.isEmpty() ? flag : flag + "=" + argument, help);
    }
}
