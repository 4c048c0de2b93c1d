package io.github.kconfig4j.cli;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.Tristate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the assignments that a mode starts from. */
final class Inputs {
    private final Options options;
    private final Host host;
    private final Kconfig kconfig;
    private final List<Path> files = new ArrayList<>();

    Inputs(Options options, Host host, Kconfig kconfig) {
        this.options = options;
        this.host = host;
        this.kconfig = kconfig;
        files.add(host.path(ConfigFile.name(host)));
    }

    Assignments read() {
        String preset = options.mode().presetFile();
        Assignments all = options.mode() == Mode.DEFCONFIG
                ? require(options.modeArgument())
                : preset != null ? preset(preset) : current();
        for (String fragment : options.all(Setting.MERGE)) {
            all = all.then(require(fragment));
        }
        return options.zephyr == null ? all : all.generated(!options.zephyr.handwritten);
    }

    /** Returns the configuration file, and all that have been read. */
    List<Path> files() {
        return files;
    }

    /** Returns the files that have been read, in the order in which the later wins. */
    List<Path> layers() {
        return files.subList(1, files.size());
    }

    private Assignments require(String name) {
        Path file = host.find(name).orElse(host.path(name));
        files.add(file);
        return Assignments.read(file, name);
    }

    private Assignments current() {
        String name = ConfigFile.name(host);
        if (host.find(name).isPresent()) {
            return require(name);
        }
        for (String fallback : fallbacks()) {
            if (host.find(fallback).isPresent()) {
                if (!options.has(Setting.SILENT)) {
                    host.out().println("#\n# using defaults found in " + fallback + "\n#");
                }
                return require(fallback);
            }
        }
        return Assignments.none();
    }

    private List<String> fallbacks() {
        List<String> names = new ArrayList<>();
        for (StringTokenizer each = new StringTokenizer(host.variable("KCONFIG_DEFCONFIG_LIST", ""));
                each.hasMoreTokens(); ) {
            names.add(each.nextToken());
        }
        if (kconfig.defconfigListSymbol().isPresent()) {
            Configuration defaults = kconfig.resolveLeniently(Assignments.none());
            for (Default each : kconfig.defconfigListSymbol().get().defaults()) {
                if (defaults.evaluate(each.condition()) != Tristate.N) {
                    String name = each.value() instanceof Symbol symbol
                            ? defaults.value(symbol.name())
                            : each.value() instanceof Expr.Constant text ? defaults.text(text) : "";
                    names.add(Pattern.compile("\\$(\\w+)")
                            .matcher(name)
                            .replaceAll(found -> Matcher.quoteReplacement(
                                    kconfig.symbol(found.group(1)).isPresent() ? defaults.value(found.group(1)) : "")));
                }
            }
        }
        names.removeIf(String::isEmpty);
        return names;
    }

    private Assignments preset(String modeFile) {
        String name = host.environment().get("KCONFIG_ALLCONFIG");
        if (name == null) {
            return Assignments.none();
        } else if (!name.isEmpty() && !name.equals("1")) {
            return require(name);
        }
        for (String usual : List.of(modeFile, "all.config")) {
            if (host.find(usual).isPresent()) {
                return require(usual);
            }
        }
        throw new Failure("KCONFIG_ALLCONFIG is set, but there is no " + modeFile + " or all.config");
    }
}
