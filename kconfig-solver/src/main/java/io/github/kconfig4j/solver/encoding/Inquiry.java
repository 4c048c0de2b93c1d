package io.github.kconfig4j.solver.encoding;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A series of questions to one solver, each with its own time. */
public final class Inquiry {
    private static final int MAX_TIMEOUTS = 3;

    private final Sat sat;
    private final Duration timeout;
    private int timeouts;

    public Inquiry(Sat sat, Duration timeout) {
        this.sat = sat;
        this.timeout = timeout;
    }

    /** Throws {@link Sat.OutOfTime}. After a few times it does so at once, so that a search always ends. */
    public boolean possible(List<Integer> assumptions) {
        if (isOutOfTime()) {
            throw new Sat.OutOfTime();
        }
        sat.deadline(System.nanoTime() + TimeUnit.NANOSECONDS.convert(timeout));
        try {
            return !assumptions.contains(Circuit.FALSE) && sat.possible(assumptions);
        } catch (Sat.OutOfTime e) {
            timeouts++;
            throw e;
        }
    }

    public boolean isOutOfTime() {
        return timeouts >= MAX_TIMEOUTS;
    }

    /**
     * Returns the goals and as many of the wishes as go with them, or null if the goals alone are impossible. Of two wishes
     * that exclude each other, the earlier is granted.
     */
    public @Nullable List<Integer> with(List<Integer> goals, List<Integer> wishes) {
        if (goals.contains(Circuit.FALSE)) {
            return null;
        }
        List<Integer> granted = new ArrayList<>(goals);
        granted.addAll(wishes);
        Set<Integer> refused = new HashSet<>();
        while (!possible(granted)) {
            Set<Integer> conflict = sat.conflict();
            List<Integer> blamed = granted.subList(goals.size(), granted.size()).stream()
                    .filter(conflict::contains)
                    .toList();
            if (blamed.isEmpty() && (granted.size() == goals.size() || !possible(goals))) {
                return null;
            }
            refused.addAll(blamed.isEmpty() ? wishes : blamed);
            granted.subList(goals.size(), granted.size()).removeIf(refused::contains);
        }
        for (int wish : wishes) {
            if (refused.contains(wish)) {
                granted.add(wish);
                if (!possible(granted)) {
                    granted.remove(granted.size() - 1);
                }
            }
        }
        return granted;
    }
}
