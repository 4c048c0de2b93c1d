package io.github.kconfig4j.solver.sample;

import java.util.*;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses a value for each option that the propagator's assumptions leave open, and assumes it. */
final class RowFiller {
    private final SampleSpace space;
    private final Pairs allowed;
    private final Pairs missing;
    private final List<Integer> chosen = new ArrayList<>();
    private final BitSet held = new BitSet();

    /** The cells that are neither held nor ruled out. */
    private final BitSet open = new BitSet();

    RowFiller(SampleSpace space, Pairs allowed, Pairs missing) {
        this.space = space;
        this.allowed = allowed;
        this.missing = missing;
        open.set(0, space.cells.size());
        follow();
    }

    /** Returns the cells that it chose, in order. {@code fixedChoice} gives an option's cell, in place of the greedy choice. */
    List<Integer> fill(Random random, @Nullable IntUnaryOperator fixedChoice) {
        // An option deep in the tree misses the most pairs, and must come before a parent that could switch it off.
        double[] need = new double[space.options.size()];
        Arrays.setAll(
                need,
                option -> (1 + random.nextDouble() / 2)
                        * (1 + cellsOf(option).map(missing::count).max().orElse(0)));
        List<Integer> order = IntStream.range(0, need.length)
                .boxed()
                .sorted(Comparator.comparing(option -> -need[option]))
                .toList();
        for (int option : order) {
            if (fixedChoice != null) {
                take(fixedChoice.applyAsInt(option));
            } else {
                takeBest(option);
            }
        }
        for (int option : order) {
            String inBase = space.base.value(space.options.get(option).name());
            cellsOf(option)
                    .filter(cell -> space.cells.get(cell).value().equals(inBase))
                    .forEach(this::take);
        }
        return chosen;
    }

    private IntStream cellsOf(int option) {
        return IntStream.range(space.firstCell[option], space.firstCell[option + 1]);
    }

    /** A pair with a cell that is held is won; one with an open cell is won about half the time. */
    private void takeBest(int option) {
        long[] heldWords = held.toLongArray();
        long[] openWords = open.toLongArray();
        Map<Integer, Integer> gains = new TreeMap<>();
        cellsOf(option)
                .filter(open::get)
                .forEach(cell -> gains.put(cell, 2 * missing.count(cell, heldWords) + missing.count(cell, openWords)));
        gains.entrySet().stream()
                .filter(gain -> gain.getValue() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEachOrdered(gain -> take(gain.getKey()));
    }

    private void take(int cell) {
        if (open.get(cell) && space.propagator.assume(space.cells.get(cell).literal())) {
            chosen.add(cell);
            follow();
        }
    }

    private void follow() {
        for (int cell = open.nextSetBit(0); cell >= 0; cell = open.nextSetBit(cell + 1)) {
            int value = space.propagator.value(space.cells.get(cell).literal());
            if (value > 0) {
                held.set(cell);
                open.and(allowed.partnersOf(cell));
            }
            if (value != 0) {
                open.clear(cell);
            }
        }
    }
}
