package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.tree.Rules;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says which dialect to use after a load has failed: that of a known project, or those in which a trial reads the tree. */
public final class DialectAdvice {
    /** The errors that another dialect's rules could avoid. Any other says nothing against a dialect. */
    private static final Set<String> OF_THE_RULES = Set.of("syntax", "source", "choice", "dependency-loop");

    private final Rules used;
    private final Function<Rules, Optional<Diagnostic>> trial;

    /** {@code trial} gives the first error of a load in other rules that runs no command. */
    public DialectAdvice(Rules used, Function<Rules, Optional<Diagnostic>> trial) {
        this.used = used;
        this.trial = trial;
    }

    public static Optional<Diagnostic> firstError(KconfigException failure) {
        return failure.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .findFirst();
    }

    /** With better advice, only the first error is left, since the others most likely have the same cause. */
    public KconfigException improve(KconfigException failure, Report report) {
        Diagnostic first = firstError(failure).orElseThrow();
        int guess = first.message().lastIndexOf(Rules.ADVICE);
        String advice = adviceFor(first, guess, report);
        if (advice == null) {
            return failure;
        }
        Diagnostic bare = guess < 0
                ? first
                : Diagnostic.error(
                                first.code(), first.location(), first.message().substring(0, guess))
                        .withNotes(first.notes());
        return new KconfigException(bare.withNotes(List.of(advice)));
    }

    private @Nullable String adviceFor(Diagnostic first, int guess, Report report) {
        KnownTrees.Project project = KnownTrees.of(report.topFile);
        if (project != null) {
            return project.rules().equals(used)
                    ? null
                    : advice(
                            "this looks like a tree of " + project.name(),
                            List.of(project.rules().name()));
        } else if (report.filesRead.isEmpty() || !report.filesRead.stream().allMatch(Files::isRegularFile)) {
            // A pipe cannot be read again.
            return null;
        }
        return guess < 0
                ? alternatives(first)
                : narrowed(List.of(
                        first.message().substring(guess + Rules.ADVICE.length()).split(" or ", -1)));
    }

    /** Keeps those of the dialects in an error's own advice that fare best. */
    private @Nullable String narrowed(List<String> named) {
        SortedMap<Integer, List<String>> byDoubt = new TreeMap<>();
        for (Rules rules : Rules.GENERAL) {
            if (named.size() > 1 && named.contains(rules.name())) {
                byDoubt.computeIfAbsent(doubt(rules), unused -> new ArrayList<>())
                        .add(rules.name());
            }
        }
        return byDoubt.size() < 2
                ? null
                : advice(
                        "not all dialects that have it read the rest of this tree",
                        requireNonNull(byDoubt.get(byDoubt.firstKey())));
    }

    /** An error that sends on to yet another dialect weighs more than one that may come from a command's stand-in. */
    private int doubt(Rules rules) {
        return trial.apply(rules)
                .filter(DialectAdvice::isOfTheRules)
                .map(error -> error.message().contains(Rules.ADVICE) ? 2 : 1)
                .orElse(0);
    }

    /** For an error with no advice of its own, in a dialect that an earlier error may have recommended. */
    private @Nullable String alternatives(Diagnostic first) {
        // A loop is a fault of the tree, which another dialect only puts up with.
        if (used.equals(Rules.EXTENDED)
                || !Rules.GENERAL.contains(used)
                || !isOfTheRules(first)
                || first.code().equals("dependency-loop")) {
            return null;
        }
        List<String> loading = Rules.GENERAL.stream()
                .filter(rules -> trial.apply(rules).isEmpty())
                .map(Rules::name)
                .toList();
        // If the trial passes in this very dialect, a command's answer was the cause.
        return loading.isEmpty() || loading.contains(used.name())
                ? null
                : advice("by other rules this tree loads", loading);
    }

    private static boolean isOfTheRules(Diagnostic error) {
        return OF_THE_RULES.contains(error.code());
    }

    private static String advice(String reason, List<String> dialects) {
        return reason + Rules.ADVICE + String.join(" or ", dialects);
    }
}
