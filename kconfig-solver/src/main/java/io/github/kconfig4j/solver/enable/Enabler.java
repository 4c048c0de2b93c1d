package io.github.kconfig4j.solver.enable;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.solver.encoding.Brief;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Mentions;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.encoding.Trials;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds the ways from one configuration to some goals, or why there is none. It keeps its encoding between questions. */
public final class Enabler {
    private final Configuration config;
    private final Mentions mentions;
    private final Trials trials;
    private final List<Select> selects;
    private Encoding encoding;

    public Enabler(Configuration config) {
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

    /** {@code afterSearch} runs when the search for ways has ended, and at most the cause is left to find. */
    public Outcome reach(List<Goal> goals, Duration timeout, Runnable afterSearch) {
        mentionValuesOf(goals);
        long deadline = System.nanoTime() + TimeUnit.NANOSECONDS.convert(timeout);
        try {
            if (!config.kconfig().optionProbes().isEmpty()) {
                // So that the doubts are this question's own. The tree remembers the probes' answers.
                encoding = new Encoding(config, mentions, false);
                encoding.probeDeadline(deadline);
                trials.forgetFailures();
            }
            Search search = new Search(encoding, trials, selects, goals, deadline);
            List<Outcome.Way> ways = search.fixes().stream()
                    .map(fix -> new Outcome.Way(fix, trials.apply(fix)))
                    .toList();
            afterSearch.run();
            if (!ways.isEmpty()) {
                return Outcome.reachable(ways);
            }
            return doubts().isEmpty()
                    ? Outcome.impossible(obstacles(goals, search, deadline))
                    : despiteDoubts(goals, deadline);
        } catch (Sat.OutOfTime e) {
            return Outcome.undecided(List.of());
        }
    }

    /** A goal may ask for a string or number that the tree never mentions. */
    private void mentionValuesOf(List<Goal> goals) {
        for (Goal goal : goals) {
            if (!goal.isLogical()
                    && goal.value().isPresent()
                    && mentions.add(goal.symbol(), goal.value().get())) {
                encoding = new Encoding(config, mentions, false);
            }
        }
    }

    private List<String> doubts() {
        return Stream.concat(encoding.probeDoubts().stream(), trials.failures().stream())
                .distinct()
                .limit(3)
                .toList();
    }

    /** Not every result of a probe was tried, so a goal is impossible only if no result at all would reach it. */
    private Outcome despiteDoubts(List<Goal> goals, long deadline) {
        Encoding open = new Encoding(config, mentions, false, true);
        Sat sat = new Sat(open.circuit);
        sat.deadline(deadline);
        for (Goal goal : goals) {
            if (!sat.possible(open.complete(() -> goal.literal(open)))) {
                return Outcome.impossible(new Obstacles(open, sat::possible).of(goal));
            }
        }
        return Outcome.undecided(doubts());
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
