package io.github.kconfig4j.cli;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.menuconfig.Menuconfig;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.report.HtmlReport;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** Carries out one mode on a loaded tree. */
final class Run {
    /** The origin of the assignments that a mode makes itself. The user is not told if those fail. */
    static final Location OWN = Location.of("<answer>");

    private static final int INTERRUPTED = 130;

    /** The faults of a line itself, which no answer to a question can mend. */
    private static final Set<String> LINE_FAULTS = Set.of(
            "wrong-type",
            "unquoted-string",
            "unreadable-line",
            "ambiguous-line",
            "unknown-symbol",
            "undefined-symbol",
            "reassigned");

    private final Options options;
    private final Host host;
    private final Screen screen;
    private final Kconfig kconfig;
    private final Mode mode;
    private final ExtraOutputs outputs;

    /** A mode that changes values checks both before and after. */
    private final Set<String> reported = new HashSet<>();

    Run(Options options, Host host, Screen screen, Kconfig kconfig, ExtraOutputs outputs) {
        this.screen = screen;
        this.outputs = outputs;
        this.options = options;
        this.host = host;
        this.kconfig = kconfig;
        mode = options.mode();
    }

    int execute() {
        Inputs inputs = new Inputs(options, host, kconfig);
        Configuration config = resolve(inputs.read());
        if (!outputs.isEmpty()) {
            outputs.knowInputs(kconfig, inputs);
        }
        if (!outputs.isEmpty() && leavesValuesAlone()) {
            outputs.render(check(config)).write();
        }
        switch (mode) {
            case EXPLAIN -> {
                options.modeArguments.forEach(name -> host.out().println(config.explain(name)));
                if (!config.failedProbes().isEmpty()) {
                    throw new KconfigException(config.failedProbes());
                }
            }
            case LISTNEWCONFIG, HELPNEWCONFIG ->
                new NewSymbols(check(config), host.out()).list(mode == Mode.HELPNEWCONFIG);
            case SAVEDEFCONFIG -> check(config).write(Format.DEFCONFIG, host.path(options.modeArgument()));
            case OLDASKCONFIG, OLDCONFIG -> save(interview(config));
            case SYNCCONFIG -> sync(config);
            case RANDCONFIG -> save(RandomConfig.settle(check(config)));
            case ENABLE -> {
                return new SolverModes(options, host)
                        .enable(options.has(Setting.APPLY) ? check(config) : config, this::store, outputs);
            }
            case LINT -> {
                return new SolverModes(options, host).lint(kconfig);
            }
            case PAIRWISE -> new SolverModes(options, host).pairwise(check(config));
            case MENUCONFIG -> {
                return edit(check(config));
            }
            case REPORT ->
                new OutputFiles()
                        .add(host.path(options.modeArgument()), HtmlReport.render(config))
                        .write();
            default -> save(check(config));
        }
        return 0;
    }

    private boolean leavesValuesAlone() {
        return switch (mode) {
            case EXPLAIN, LISTNEWCONFIG, HELPNEWCONFIG, SAVEDEFCONFIG, LINT, PAIRWISE, REPORT -> true;
            case ENABLE -> !options.has(Setting.APPLY);
            default -> false;
        };
    }

    /** Whether an assignment holds is known only after the last answer. */
    private Configuration interview(Configuration config) {
        Predicate<Diagnostic> isFinal = diagnostic -> LINE_FAULTS.contains(diagnostic.code());
        boolean failsAnyway =
                options.has(Setting.STRICT) && config.strictFailures().stream().anyMatch(isFinal);
        check(config, diagnostic -> failsAnyway || isFinal.test(diagnostic));
        return check(new Interview(config, host, mode == Mode.OLDASKCONFIG, this::check).hold());
    }

    private Configuration resolve(Assignments given) {
        return switch (mode) {
            case ALLNOCONFIG -> kconfig.resolve(given.filledWith(Tristate.N));
            case ALLMODCONFIG -> kconfig.resolve(given.filledWith(Tristate.M));
            case ALLYESCONFIG -> kconfig.resolve(given.filledWith(Tristate.Y));
            case RANDCONFIG -> RandomConfig.draw(kconfig, given, host);
            case YES2MODCONFIG -> rewrite(kconfig.resolve(given), "y", "m");
            case MOD2YESCONFIG -> rewrite(kconfig.resolve(given), "m", "y");
            case MOD2NOCONFIG -> rewrite(kconfig.resolve(given), "m", "n");
            // These can show what is wrong with a value that makes a probe fail, or change it.
            case EXPLAIN, LINT, MENUCONFIG, OLDASKCONFIG, OLDCONFIG, SYNCCONFIG -> kconfig.resolveLeniently(given);
            default -> kconfig.resolve(given);
        };
    }

    private Configuration rewrite(Configuration config, String from, String to) {
        check(config);
        if (kconfig.modulesSymbol().isEmpty()
                || config.evaluate(kconfig.modulesSymbol().get()) == Tristate.N) {
            return config;
        }
        Assignments changed = config.assignments();
        for (Symbol symbol : kconfig.symbols()) {
            boolean picks = symbol.choice().isPresent()
                    && config.evaluate(symbol.choice().get()) == Tristate.Y;
            if (symbol.type() == SymbolType.TRISTATE
                    && !picks
                    && config.assigned(symbol).equals(Optional.of(from))) {
                changed = changed.with(symbol.name(), to, OWN);
            }
        }
        return kconfig.resolve(changed);
    }

    private int edit(Configuration config) {
        AtomicReference<String> outcome = new AtomicReference<>("Nothing was saved");
        Menuconfig.Ending ending = Menuconfig.edit(config, edited -> outcome.updateAndGet(unused -> store(edited)));

        if (ending == Menuconfig.Ending.NOT_SAVED) {
            outputs.render(config).write();
        }
        boolean missing = ending == Menuconfig.Ending.NOT_SAVED && !Files.exists(host.path(ConfigFile.name(host)));
        host.out()
                .println(
                        missing
                                ? "Nothing was saved, so there is no " + ConfigFile.name(host)
                                        + " yet; s saves even the defaults"
                                : outcome.get());
        return ending == Menuconfig.Ending.INTERRUPTED ? INTERRUPTED : 0;
    }

    private void sync(Configuration config) {
        boolean explicit = !host.variable("KCONFIG_NOSILENTUPDATE", "").isEmpty();
        if (explicit && ConfigFile.needsUpdate(config, host)) {
            throw new Failure(
                    "the configuration requires explicit update, since KCONFIG_NOSILENTUPDATE is set; run oldconfig");
        }
        Configuration answered = interview(config);
        OutputFiles extra = outputs.render(answered);
        if (!explicit) {
            ConfigFile.save(answered, host);
        }
        outputs.configSaved();
        new BuildInputs(host, answered).write();
        extra.write();
    }

    /** Writes .config and what --write asks for, and returns what to tell the user. */
    private String store(Configuration config) {
        OutputFiles extra = outputs.render(config);
        String outcome = ConfigFile.save(config, host);
        outputs.configSaved();
        extra.write();
        return outcome;
    }

    private void save(Configuration config) {
        String outcome = store(config);
        if (!options.has(Setting.SILENT)) {
            host.out().println("#\n# " + outcome + "\n#");
        }
        // Like conf, every mode makes these if they are missing, so that a Makefile can include auto.conf.
        BuildInputs inputs = new BuildInputs(host, config);
        if (inputs.areDue()) {
            try {
                inputs.write();
            } catch (Failure | KconfigException e) {
                host.err().println("kconfig: warning: " + e.getMessage());
            }
        }
    }

    /** Prints the warnings, and fails if --strict or KCONFIG_WERROR says so. */
    private Configuration check(Configuration config) {
        check(config, diagnostic -> true);
        return config;
    }

    private void check(Configuration config, Predicate<Diagnostic> isDue) {
        Set<Diagnostic> strict = new HashSet<>(options.has(Setting.STRICT) ? config.strictFailures() : List.of());
        List<Diagnostic> shown = new ArrayList<>();
        // The load has printed these.
        int errors =
                (int) kconfig.diagnostics().stream().filter(strict::contains).count();
        List<Diagnostic> all = new ArrayList<>(overrides(config));
        all.addAll(config.diagnostics());
        for (Diagnostic diagnostic : all) {
            if (!diagnostic.location().file().equals(OWN.file())
                    && isDue.test(diagnostic)
                    && reported.add(identity(diagnostic))) {
                boolean fatal = strict.contains(diagnostic) || failsConf(diagnostic);
                shown.add(fatal ? diagnostic.withSeverity(Diagnostic.Severity.ERROR) : diagnostic);
                errors += fatal ? 1 : 0;
            }
        }
        screen.printValues(config, shown);
        if (errors > 0) {
            throw new Failure(errors + (errors == 1 ? " error" : " errors") + "; nothing was written."
                    + (options.has(Setting.STRICT) ? "" : " KCONFIG_WERROR makes these warnings errors."));
        }
    }

    private List<Diagnostic> overrides(Configuration config) {
        if (options.zephyr != null && options.zephyr.undoesEdits) {
            return config.overrides().stream()
                    .map(each -> each.withSeverity(Diagnostic.Severity.WARNING))
                    .toList();
        }
        return options.has(Setting.VERBOSE) ? config.overrides() : List.of();
    }

    /** The reasons in a line's warning may differ from one check to the next. */
    private static String identity(Diagnostic diagnostic) {
        return diagnostic.location().line() > 0 ? diagnostic.location() + diagnostic.code() : diagnostic.toString();
    }

    private boolean failsConf(Diagnostic warning) {
        return host.environment().containsKey("KCONFIG_WERROR")
                && switch (warning.code()) {
                    case "wrong-type", "unreadable-line" -> true;
                    case "reassigned" -> kconfig.dialect() != Dialect.COREBOOT;
                    case "unknown-symbol" -> host.environment().containsKey("KCONFIG_WARN_UNKNOWN_SYMBOLS");
                    case "unmet-select" -> mode.presetFile() == null;
                    default -> false;
                };
    }
}
