package io.github.kconfig4j.solver;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the defects of a tree. For one thread at a time. */
public final class Lint {
    private final Kconfig kconfig;
    private final Set<Check> checks = EnumSet.allOf(Check.class);
    private Duration timeout = Duration.ofSeconds(30);
    private Consumer<String> progress = status -> {};

    private Lint(Kconfig kconfig) {
        this.kconfig = kconfig;
    }

    /** Returns a linter with every check on. */
    public static Lint of(Kconfig kconfig) {
        return new Lint(kconfig);
    }

    /** Turns a check off, and returns this linter. */
    public Lint skip(Check check) {
        checks.remove(check);
        return this;
    }

    /** Sets the time for each single question, by default 30 seconds, and returns this linter. */
    public Lint timeout(Duration limit) {
        timeout = requireNonNull(limit);
        return this;
    }

    /** Sets who hears of a long run, from another thread, and returns this linter. */
    public Lint progress(Consumer<String> listener) {
        progress = requireNonNull(listener);
        return this;
    }

    /** Returns the findings, ordered by place. */
    public List<Finding> run() {
        List<Finding> findings = new ArrayList<>(textual());
        try (Ticker ticker = new Ticker(progress, "encoding the tree")) {
            Configuration defaults = kconfig.resolveLeniently(Assignments.none());
            Mentions mentions = new Mentions(kconfig);
            if (checks.contains(Check.UNMET_SELECT)) {
                Encoding encoding = new Encoding(defaults, mentions, false);
                answer(
                        new SelectQuestions(encoding, new Trials(defaults)).all(),
                        new Prover(encoding.circuit, timeout),
                        "selects",
                        ticker,
                        findings);
            }
            if (!Collections.disjoint(
                    checks,
                    List.of(
                            Check.NEVER_ON,
                            Check.NEVER_PICKED,
                            Check.DEAD_DEFAULT,
                            Check.DEFAULT_OUT_OF_RANGE,
                            Check.EMPTY_RANGE))) {
                Encoding encoding = new Encoding(defaults, mentions, true);
                List<Question> questions = new DeadCodeQuestions(encoding, checks).all();
                Prover prover = new Prover(encoding.circuit, timeout);
                prover.sample(encoding.knobs);
                answer(questions, prover, "symbols and defaults", ticker, findings);
            }
        }
        Comparator<Location> byPlace = Comparator.comparing(Location::file).thenComparingInt(Location::line);
        return findings.stream()
                .filter(finding -> checks.contains(finding.check()))
                .sorted(Comparator.comparing(finding -> finding.diagnostic().location(), byPlace))
                .toList();
    }

    /** Returns findings as a SARIF 2.1.0 log, with the paths of files from {@code root}. */
    public String toSarif(List<Finding> findings, Path root) {
        return Sarif.render(findings, kconfig.files(), root.toAbsolutePath().normalize());
    }

    private static void answer(
            List<Question> questions, Prover prover, String subject, Ticker ticker, List<Finding> findings) {
        for (int i = 0; i < questions.size(); i++) {
            ticker.status("checked " + i + " of " + questions.size() + " " + subject);
            try {
                questions.get(i).ask().apply(prover).ifPresent(findings::add);
            } catch (Sat.OutOfTime e) {
                findings.add(new Finding(
                        Check.UNDECIDED, questions.get(i).location(), "time ran out while checking this line"));
            }
        }
    }

    /** The findings that need no solver. */
    private List<Finding> textual() {
        List<Finding> findings = new ArrayList<>();
        for (Diagnostic seen : Stream.concat(kconfig.remarks().stream(), kconfig.diagnostics().stream())
                .toList()) {
            Stream.of(Check.values())
                    .filter(check -> check.toString().equals(seen.code()))
                    .forEach(check -> findings.add(new Finding(check, seen.location(), seen.message())));
        }
        for (Symbol symbol : kconfig.symbols()) {
            for (Select select : symbol.choice().isPresent() ? symbol.selectedBy() : List.<Select>of()) {
                findings.add(new Finding(
                        Check.SELECT_CHOICE_MEMBER,
                        select.location(),
                        "selecting " + symbol + " does nothing, since it is a member of a choice"));
            }
            for (Default each : symbol.type() == SymbolType.STRING ? symbol.defaults() : List.<Default>of()) {
                if (each.value() instanceof Symbol source && source.type().isLogical()) {
                    findings.add(new Finding(
                            Check.DEFAULT_TYPE,
                            each.location(),
                            "the default of the string " + symbol + " is the " + source.type() + " " + source));
                }
            }
        }
        return findings;
    }
}
