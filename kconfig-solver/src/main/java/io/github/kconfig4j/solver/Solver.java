package io.github.kconfig4j.solver;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.solver.enable.Enabler;
import io.github.kconfig4j.solver.enable.Goal;
import io.github.kconfig4j.solver.enable.Outcome;
import io.github.kconfig4j.solver.progress.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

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
    private final Enabler enabler;
    private Duration timeout = Duration.ofSeconds(30);
    private Consumer<String> progress = status -> {};

    private Solver(Configuration config) {
        this.config = config;
        enabler = new Enabler(config);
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
        try (Ticker ticker = new Ticker(progress, "searching for " + subject)) {
            Outcome outcome = enabler.reach(
                    parsed, timeout, () -> ticker.status("finding out why " + subject + " is impossible"));
            List<Fix> fixes = outcome.ways().stream()
                    .map(way -> new Fix(config, way.assignments(), way.result()))
                    .toList();
            return new Answer(status(outcome), subject, fixes, outcome.obstacles());
        }
    }

    private static Answer.Status status(Outcome outcome) {
        return switch (outcome.verdict()) {
            case REACHABLE -> Answer.Status.FOUND;
            case IMPOSSIBLE -> Answer.Status.IMPOSSIBLE;
            case UNDECIDED -> Answer.Status.OUT_OF_TIME;
        };
    }
}
