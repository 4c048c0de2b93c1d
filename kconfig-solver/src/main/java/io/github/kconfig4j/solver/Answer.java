package io.github.kconfig4j.solver;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the solver found. {@code toString()} gives it as text for a user. */
public final class Answer {
    /** How a search ended. */
    public enum Status {
        /** Nothing needs to change. */
        ALREADY_MET,
        /** There is at least one fix. */
        FOUND,
        /** It is proven that there is none. */
        IMPOSSIBLE,
        /** There may be a fix or not: time ran out, or a probe could not be run for every value of its options. */
        OUT_OF_TIME
    }

    private final Status status;
    private final String subject;
    private final List<Fix> fixes;
    private final List<String> obstacles;

    Answer(Status status, String subject, List<Fix> fixes, List<String> obstacles) {
        this.status = status;
        this.subject = subject;
        this.fixes = List.copyOf(fixes);
        this.obstacles = List.copyOf(obstacles);
    }

    /** Returns how the search ended. */
    public Status status() {
        return status;
    }

    /** Returns up to three alternatives, fewest changes first. */
    public List<Fix> fixes() {
        return fixes;
    }

    /** Returns why there is no fix, in lines that lead from the goal to the cause. */
    public List<String> obstacles() {
        return obstacles;
    }

    @Override
    public String toString() {
        String text = switch (status) {
            case ALREADY_MET -> "Nothing to change: " + subject + " already holds.";
            case OUT_OF_TIME ->
                obstacles.isEmpty()
                        ? "Ran out of time for " + subject + ". There may still be a way; allow the solver more time."
                        : "Found no way to get " + subject + ", but there may be one:\n  "
                                + String.join("\n  ", obstacles);
            case IMPOSSIBLE -> "No configuration gives " + subject + ":\n  " + String.join("\n  ", obstacles);
            case FOUND ->
                IntStream.range(0, fixes.size())
                        .mapToObj(i -> "\n  " + (i + 1) + ". "
                                + fixes.get(i).toString().replace("\n", "\n     "))
                        .collect(Collectors.joining("", "To get " + subject + ":", ""));
        };
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }
}
