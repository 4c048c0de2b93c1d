package io.github.kconfig4j.solver.space;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Shrinks a set of changes that fails until none can be dropped. Each culprit takes about log2(changes) tests. */
public final class Reduction {
    /** Thrown by the test to end the search with what is known. */
    public static final class OutOfBuilds extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Predicate<Map<String, String>> test;
    private Optional<Map<String, String>> smallest = Optional.empty();
    private boolean finished;

    public Reduction(Predicate<Map<String, String>> fails) {
        test = fails;
    }

    /** Returns the smallest failing set that it met, or nothing if even all the changes do not fail. */
    public Optional<Map<String, String>> of(Map<String, String> changes) {
        try {
            if (fails(changes, changes.keySet())) {
                bisect(changes);
                dropSpare();
            }
            finished = true;
        } catch (OutOfBuilds e) {
            finished = false;
        }
        return smallest;
    }

    public boolean isFinished() {
        return finished;
    }

    /** The last change of the shortest start of the list that fails is a culprit. A tree mostly defines what is needed first. */
    private void bisect(Map<String, String> changes) {
        List<String> culprits = new ArrayList<>();
        List<String> suspects = List.copyOf(changes.keySet());
        while (!suspects.isEmpty() && !fails(changes, culprits)) {
            int passing = 0;
            int failing = suspects.size();
            while (failing - passing > 1) {
                int middle = (passing + failing) / 2;
                Set<String> tried = new HashSet<>(culprits);
                tried.addAll(suspects.subList(0, middle));
                if (fails(changes, tried)) {
                    failing = middle;
                } else {
                    passing = middle;
                }
            }
            culprits.add(suspects.get(failing - 1));
            suspects = suspects.subList(0, failing - 1);
        }
    }

    /** One change can cure another's failure, so bisection alone may leave too much. */
    private void dropSpare() {
        for (int before = -1; before != smallest.orElseThrow().size(); ) {
            before = smallest.orElseThrow().size();
            for (String name : smallest.orElseThrow().keySet()) {
                Set<String> rest = new HashSet<>(smallest.orElseThrow().keySet());
                rest.remove(name);
                fails(smallest.orElseThrow(), rest);
            }
        }
    }

    private boolean fails(Map<String, String> changes, Collection<String> names) {
        Map<String, String> part = new LinkedHashMap<>(changes);
        part.keySet().retainAll(names);
        boolean fails = test.test(part);
        if (fails && (smallest.isEmpty() || part.size() < smallest.get().size())) {
            smallest = Optional.of(part);
        }
        return fails;
    }
}
