package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.tree.Rules;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
        KnownTrees.Project project = KnownTrees.of(report.topFile);
        // A pipe cannot be read again.
        boolean repeatable =
                !report.filesRead.isEmpty() && report.filesRead.stream().allMatch(Files::isRegularFile);
        String advice = project == null
                ? (repeatable ? byTrial(first, guess) : null)
                : project.rules().equals(used)
                        ? null
                        : "this looks like a tree of " + project.name() + Rules.ADVICE
                                + project.rules().name();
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

    private @Nullable String byTrial(Diagnostic first, int guess) {
        if (guess >= 0) {
            List<String> named = List.of(
                    first.message().substring(guess + Rules.ADVICE.length()).split(" or ", -1));
            List<String> left = named.size() == 1
                    ? named
                    : names(rules -> named.contains(rules.name())
                            && trial.apply(rules)
                                    .filter(DialectAdvice::isOfTheRules)
                                    .isEmpty());
            return left.isEmpty() || left.size() == named.size()
                    ? null
                    : advice("not all dialects that have it read the rest of this tree", left);
        } else if (used.equals(Rules.EXTENDED)
                || !Rules.GENERAL.contains(used)
                || !isOfTheRules(first)
                || first.code().equals("dependency-loop")) {
            // No error has led its user here by a guess, or it is a fault of the tree that another dialect only puts up
            // with.
            return null;
        }
        List<String> others =
                names(rules -> !rules.equals(used) && trial.apply(rules).isEmpty());
        return others.isEmpty() ? null : advice("by other rules this tree loads", others);
    }

    private static boolean isOfTheRules(Diagnostic error) {
        return OF_THE_RULES.contains(error.code());
    }

    private static List<String> names(Predicate<Rules> serves) {
        return Rules.GENERAL.stream().filter(serves).map(Rules::name).toList();
    }

    private static String advice(String reason, List<String> dialects) {
        return reason + Rules.ADVICE + String.join(" or ", dialects);
    }
}
