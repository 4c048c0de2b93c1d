package io.github.kconfig4j.solver.enable;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Knobs;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.encoding.Trials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One search for the fewest assignments that reach some goals. */
final class Search {
    private static final int MAX_FIXES = 3;
    private static final int MAX_SHORTCUTS = 10;

    /** An alternative with more changes than the best by this many is of no interest. */
    private static final int MAX_EXTRA_CHANGES = 2;

    /** The time spent on proving a fix the smallest, before one that is merely irreducible will do. */
    private static final long OPTIMIZING_NANOS = 1_500_000_000L;

    private final Encoding encoding;
    private final Circuit circuit;
    private final Trials trials;
    private final List<Select> selects;
    private final List<Goal> goals;
    private final long deadline;
    private final Sat sat;
    private final Set<Symbol> forcedBefore;

    /** The knobs that conflicts have shown to matter, and a lower bound on how many of them must be turned. */
    private final Set<Integer> released = new LinkedHashSet<>();

    private int bound;
    private int demand = Circuit.TRUE;

    /** The symbols that an earlier candidate forced past their dependencies, which later ones must not. */
    final Set<Symbol> guarded = new LinkedHashSet<>();

    Search(Encoding encoding, Trials trials, List<Select> selects, List<Goal> goals, long deadline) {
        this.encoding = encoding;
        this.trials = trials;
        this.selects = selects;
        this.goals = goals;
        this.deadline = deadline;
        circuit = encoding.circuit;
        sat = new Sat(circuit);
        forcedBefore = forced(encoding.base);
    }

    /** Returns none only if there is none. Throws {@link Sat.OutOfTime} if that is not known in time. */
    List<Map<Symbol, String>> fixes() {
        goals.forEach(goal -> demand(encoding.complete(() -> goal.literal(encoding))));
        List<Map<Symbol, String>> fixes = new ArrayList<>();
        try {
            for (int round = 0; round < 2 * MAX_FIXES && fixes.size() < MAX_FIXES; round++) {
                Map<Symbol, String> found =
                        next(fixes.isEmpty() ? Integer.MAX_VALUE : fixes.get(0).size() + MAX_EXTRA_CHANGES);
                if (found == null) {
                    break;
                }
                Map<Symbol, String> direct = withoutDetours(found);
                if (!fixes.contains(direct)) {
                    fixes.add(direct);
                }
                Stream.of(found, direct)
                        .forEach(fix -> demand(-circuit.and(fix.keySet().stream()
                                .mapToInt(symbol ->
                                        encoding.semantics.knob(symbol).turned())
                                .toArray())));
            }
        } catch (Sat.OutOfTime e) {
            if (fixes.isEmpty()) {
                throw e;
            }
        }
        fixes.sort(Comparator.comparingInt(Map::size));
        return fixes;
    }

    private @Nullable Map<Symbol, String> next(int maxSize) {
        long optimizeUntil = Math.min(System.nanoTime() + OPTIMIZING_NANOS, deadline);
        for (long[] model; (model = model(optimizeUntil, maxSize)) != null; ) {
            Map<Symbol, String> candidate = encoding.knobs.assignmentsFor(demand, model);
            Configuration result = trials.apply(candidate);
            Set<Symbol> newlyForced = forced(result);
            newlyForced.removeAll(forcedBefore);
            if (newlyForced.isEmpty() && goalsMet(result)) {
                return polish(candidate);
            }
            // Guarding every symbol from the start would pull the whole tree into each search.
            newlyForced.removeAll(guarded);
            guarded.addAll(newlyForced);
            newlyForced.forEach(symbol -> demand(-encoding.complete(() -> encoding.semantics.forced(symbol))));
            if (newlyForced.isEmpty()) {
                // The evaluator disagrees, which happens only where the encoding leaves something free.
                demand(encoding.knobs.differsFrom(candidate, sat));
            }
        }
        return null;
    }

    /** Returns a model with the fewest knobs turned or, if that takes too long, with any number. */
    private long @Nullable [] model(long optimizeUntil, int maxSize) {
        sat.deadline(deadline);
        if (demand == Circuit.FALSE || !sat.possible(List.of())) {
            return null;
        }
        long[] any = sat.model();
        sat.deadline(optimizeUntil);
        try {
            for (; bound <= maxSize; bound++) {
                List<Integer> assumptions = new ArrayList<>(untouched());
                assumptions.add(atMost(bound));
                if (sat.possible(assumptions)) {
                    return sat.model();
                }
                release(sat.conflict());
            }
            return null;
        } catch (Sat.OutOfTime e) {
            return maxSize == Integer.MAX_VALUE ? any : null;
        }
    }

    private List<Integer> untouched() {
        return encoding.knobs.all().stream()
                .map(Knobs.Knob::turned)
                .filter(turned -> sat.knows(turned) && !released.contains(turned))
                .map(turned -> -turned)
                .toList();
    }

    private void release(Set<Integer> conflict) {
        untouched().stream().filter(conflict::contains).forEach(literal -> released.add(-literal));
    }

    /** A sequential counter. Its gates are shared from one bound to the next. */
    private int atMost(int count) {
        int[] atLeast = new int[count + 2];
        Arrays.fill(atLeast, Circuit.FALSE);
        atLeast[0] = Circuit.TRUE;
        for (int turned : released) {
            for (int i = count + 1; i > 0; i--) {
                atLeast[i] = circuit.or(atLeast[i], circuit.and(atLeast[i - 1], turned));
            }
        }
        return -atLeast[count + 1];
    }

    /** Says y where y serves, and otherwise the value that a symbol really gets; and drops what is not needed. */
    private Map<Symbol, String> polish(Map<Symbol, String> candidate) {
        Map<Symbol, String> fix = trials.shrink(candidate, this::isGood);
        for (Symbol symbol : List.copyOf(fix.keySet())) {
            if ("m".equals(fix.get(symbol)) && symbol.type() == SymbolType.TRISTATE) {
                tryInstead(fix, symbol, "y");
            }
        }
        for (Symbol symbol : List.copyOf(fix.keySet())) {
            tryInstead(fix, symbol, trials.apply(fix).value(symbol.name()));
        }
        return trials.shrink(fix, this::isGood);
    }

    /** Where a symbol is turned on only for what it selects, turns that on instead. */
    private Map<Symbol, String> withoutDetours(Map<Symbol, String> fix) {
        Configuration full = trials.apply(fix);
        for (Symbol detour : fix.keySet()) {
            Map<Symbol, String> rest = new HashMap<>(fix);
            rest.remove(detour);
            Configuration without = trials.apply(rest);
            List<Symbol> gained = full.kconfig().symbols().stream()
                    .filter(symbol -> full.evaluate(symbol) != without.evaluate(symbol)
                            && !fix.containsKey(symbol)
                            && without.assignable(symbol).contains(full.evaluate(symbol))
                            && !full.isChangeable(symbol))
                    .limit(MAX_SHORTCUTS)
                    .toList();
            for (Symbol shortcut : gained) {
                rest.put(shortcut, full.value(shortcut.name()));
                if (isGood(trials.apply(rest))) {
                    return trials.shrink(rest, this::isGood);
                }
                rest.remove(shortcut);
            }
        }
        return fix;
    }

    private void tryInstead(Map<Symbol, String> fix, Symbol symbol, String value) {
        String old = requireNonNull(fix.put(symbol, value));
        if (!old.equals(value) && !isGood(trials.apply(fix))) {
            fix.put(symbol, old);
        }
    }

    private boolean isGood(Configuration config) {
        return goalsMet(config) && forcedBefore.containsAll(forced(config));
    }

    private boolean goalsMet(Configuration config) {
        return config.failedProbes().isEmpty() && goals.stream().allMatch(goal -> goal.isMet(config));
    }

    private Set<Symbol> forced(Configuration config) {
        return selects.stream()
                .filter(select -> config.evaluate(select.source()) != Tristate.N && Trials.forces(select, config))
                .map(Select::target)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void demand(int literal) {
        demand = circuit.and(demand, literal);
        sat.require(literal);
    }
}
