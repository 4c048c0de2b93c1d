package io.github.kconfig4j.solver.enable;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import java.util.List;
import java.util.Map;

/** How a search for some goals ended: with ways to them, or with what stands in the way. */
public record Outcome(Verdict verdict, List<Way> ways, List<String> obstacles) {
    public enum Verdict {
        REACHABLE,
        IMPOSSIBLE,
        UNDECIDED
    }

    /** Assignments that reach the goals, and the configuration that they give. */
    public record Way(Map<Symbol, String> assignments, Configuration result) {}

    static Outcome reachable(List<Way> ways) {
        return new Outcome(Verdict.REACHABLE, ways, List.of());
    }

    static Outcome impossible(List<String> obstacles) {
        return new Outcome(Verdict.IMPOSSIBLE, List.of(), obstacles);
    }

    /** With no doubts, time ran out. */
    static Outcome undecided(List<String> doubts) {
        return new Outcome(Verdict.UNDECIDED, List.of(), doubts);
    }
}
