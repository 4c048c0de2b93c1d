package io.github.kconfig4j.solver;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the changes that give symbols the values wanted. Numbers and strings range over the values that the tree
 * mentions. A probe that reads options runs for their values, and the results of the others are fixed. A solver keeps its work between questions, and is for one thread at a time.
 *
 * <pre>{@code
 * Answer answer = Solver.of(config).enable(List.of("WIFI", "DEBUG=n"));
 * }</pre>
 */
public final class Solver {
    private final Configuration config;
    private final Mentions mentions;
    private final Trials trials;
    private final List<Select> selects;
    private Encoding encoding;
    private Duration timeout = Duration.ofSeconds(30);
    private Consumer<String> progress = status -> {};

    private Solver(Configuration config) {
        this.config = config;
        mentions = new Mentions(config.kconfig());
        trials = new Trials(config);
        selects = config.kconfig().symbols().stream()
                .filter(symbol -> symbol.type().isLogical()
                        && !(symbol.dependency() instanceof Expr.Constant always
                                && always.text().equals("y")))
                .flatMap(symbol -> symbol.selectedBy().stream())
                .toList();
        encoding = new Encoding(config, mentions, false);
    }

    /** Returns a solver whose answers are changes to this configuration. */
    public static Solver of(Configuration config) {
        return new Solver(config);
    }

    /** Sets the time for one question, by default 30 seconds, and returns this solver. */
    public Solver timeout(Duration limit) {
        timeout = requireNonNull(limit);
        return this;
    }

    /** Sets who hears of a long search, from another thread, and returns this solver. */
    public Solver progress(Consumer<String> listener) {
        progress = requireNonNull(listener);
        return this;
    }

    /**
     * Looks for a few ways to reach all goals at once. Each is checked with the core's evaluator.
     *
     * @param goals each {@code NAME}, which asks for y or m or for any value of a string or number, or {@code NAME=VALUE}
     * @throws KconfigException if a name is unknown, or a value does not fit its symbol's type
     */
    public Answer enable(List<String> goals) {
        List<Goal> parsed = goals.stream().map(text -> Goal.parse(text, config)).toList();
        String subject = parsed.stream().map(Goal::toString).collect(Collectors.joining(", "));
        if (parsed.stream().allMatch(goal -> goal.isMet(config))) {
            return new Answer(Answer.Status.ALREADY_MET, subject, List.of(), List.of());
        }
        for (Goal goal : parsed) {
            if (!goal.isLogical()
                    && goal.value().isPresent()
                    && mentions.add(goal.symbol(), goal.value().get())) {
                encoding = new Encoding(config, mentions, false);
            }
        }
        long deadline = System.nanoTime() + TimeUnit.NANOSECONDS.convert(timeout);
        try (Ticker ticker = new Ticker(progress, "searching for " + subject)) {
            if (!config.kconfig().optionProbes().isEmpty()) {
                // So that the doubts are this question's own. The tree remembers the probes' answers.
                encoding = new Encoding(config, mentions, false);
                encoding.probeDeadline(deadline);
                trials.forgetFailures();
            }
            Search search = new Search(encoding, trials, selects, parsed, deadline);
            List<Fix> fixes = search.fixes().stream()
                    .map(fix -> new Fix(config, fix, trials.apply(fix)))
                    .toList();
            ticker.status("finding out why " + subject + " is impossible");
            if (fixes.isEmpty() && !doubts().isEmpty()) {
                return despiteDoubts(subject, parsed, deadline);
            }
            return new Answer(
                    fixes.isEmpty() ? Answer.Status.IMPOSSIBLE : Answer.Status.FOUND,
                    subject,
                    fixes,
                    fixes.isEmpty() ? obstacles(parsed, search, deadline) : List.of());
        } catch (Sat.OutOfTime e) {
            return new Answer(Answer.Status.OUT_OF_TIME, subject, List.of(), List.of());
        }
    }

    private List<String> doubts() {
        return Stream.concat(encoding.probeDoubts().stream(), trials.failures().stream())
                .distinct()
                .limit(3)
                .toList();
    }

    /** Not every result of a probe was tried, so a goal is impossible only if no result at all would reach it. */
    private Answer despiteDoubts(String subject, List<Goal> goals, long deadline) {
        Encoding open = new Encoding(config, mentions, false, true);
        Sat sat = new Sat(open.circuit);
        sat.deadline(deadline);
        for (Goal goal : goals) {
            if (!sat.possible(open.complete(() -> goal.literal(open)))) {
                return new Answer(
                        Answer.Status.IMPOSSIBLE, subject, List.of(), new Obstacles(open, sat::possible).of(goal));
            }
        }
        return new Answer(Answer.Status.OUT_OF_TIME, subject, List.of(), doubts());
    }

    private List<String> obstacles(List<Goal> goals, Search search, long deadline) {
        Sat sat = new Sat(encoding.circuit);
        sat.deadline(deadline);
        try {
            List<Integer> literals = new ArrayList<>();
            for (Goal goal : goals) {
                int literal = encoding.complete(() -> goal.literal(encoding));
                if (!sat.possible(literal)) {
                    return new Obstacles(encoding, sat::possible).of(goal);
                }
                literals.add(literal);
            }
            if (!sat.possible(literals) || search.guarded.isEmpty()) {
                return List.of("each of these can be had, but not all together");
            }
            List<String> lines =
                    new ArrayList<>(List.of("every way there has a select force one of these past its dependencies: "
                            + Brief.names(search.guarded)));
            Symbol first = search.guarded.iterator().next();
            lines.add(first + " depends on " + Brief.expression(first.dependency()));
            return lines;
        } catch (Sat.OutOfTime e) {
            return List.of("that is proven, but time ran out while looking for the cause");
        }
    }
}
