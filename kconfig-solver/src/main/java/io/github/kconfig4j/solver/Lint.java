package io.github.kconfig4j.solver;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.solver.lint.Inspection;
import io.github.kconfig4j.solver.lint.Rule;
import io.github.kconfig4j.solver.lint.Sarif;
import io.github.kconfig4j.solver.progress.Ticker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
        Set<Rule> rules = checks.stream().map(check -> check.rule).collect(Collectors.toSet());
        try (Ticker ticker = new Ticker(progress, "encoding the tree")) {
            return new Inspection(kconfig, rules, timeout, ticker::status)
                    .run().stream().map(Finding::new).toList();
        }
    }

    /** Returns findings as a SARIF 2.1.0 log, with the paths of files from {@code root}. */
    public String toSarif(List<Finding> findings, Path root) {
        return Sarif.render(
                Stream.of(Rule.values()).map(Rule::kind).toList(),
                findings.stream().map(Finding::diagnostic).toList(),
                kconfig.files(),
                root.toAbsolutePath().normalize());
    }
}
