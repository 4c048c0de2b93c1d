package io.github.kconfig4j.solver.sample;

import io.github.kconfig4j.solver.encoding.Sat;
import java.util.*;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds, for each value of each option, a configuration that has it with no assignment to spare. */
record EachSearch(SampleSpace space, Consumer<String> status) {
    private static final int MAX_CANDIDATES = 20;

    Coverage run() {
        List<Pick> picks = new ArrayList<>();
        BitSet inBase = new BitSet();
        if (space.isValid(space.base)) {
            picks.add(new Pick("defaults", space.base, Map.of()));
            inBase.or(space.cellsOf(space.base));
        }
        Set<BitSet> seen = new HashSet<>(Set.of(inBase));
        BitSet covered = (BitSet) inBase.clone();
        BitSet forbidden = new BitSet();
        // A member of a choice is mostly turned off by picking another, so that comes last.
        List<Integer> order = IntStream.range(0, space.cells.size())
                .boxed()
                .sorted(Comparator.comparing(this::unpicks))
                .toList();
        for (int number : order) {
            SampleSpace.Cell cell = space.cells.get(number);
            if (!(unpicks(number) ? covered : inBase).get(number)) {
                status.accept("looking for " + cell.symbol() + "=" + cell.value());
                SampleSpace.Row row = find(number, forbidden);
                if (row != null && seen.add(row.cells())) {
                    covered.or(row.cells());
                    picks.add(space.pick(cell.symbol().name() + "-" + cell.value(), row));
                }
            }
        }
        if (picks.isEmpty()) {
            throw Refusals.noConfiguration(space);
        }
        int undecided = space.cells.size() - covered.cardinality() - forbidden.cardinality();
        return space.coverage(picks, "values", covered.cardinality(), forbidden.cardinality(), undecided);
    }

    private boolean unpicks(int cell) {
        return space.cells.get(cell).symbol().choice().isPresent()
                && space.cells.get(cell).value().equals("n");
    }

    private SampleSpace.@Nullable Row find(int number, BitSet forbidden) {
        SampleSpace.Cell cell = space.cells.get(number);
        try {
            for (int attempt = 0; attempt < MAX_CANDIDATES; attempt++) {
                List<Integer> assumptions =
                        space.inquiry.with(List.of(cell.literal()), space.untouched(List.of(cell.symbol())));
                if (assumptions == null) {
                    forbidden.set(number);
                    return null;
                }
                SampleSpace.Row row = space.inquiry.possible(assumptions) ? space.confirm(List.of(number)) : null;
                if (row != null) {
                    return row;
                }
            }
            return null;
        } catch (Sat.OutOfTime e) {
            return null;
        }
    }
}
