package io.github.kconfig4j.solver.sample;

import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.sample.SampleSpace.Row;
import java.util.*;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Covers all possible pairs with few rows. A row starts from a pair that is still missing, and takes on greedily what else
 * is. The best of several attempts wins; their number depends on the work done and not on the clock, so that it repeats.
 */
final class PairwiseSearch {
    private static final int MAX_ATTEMPTS = 16;
    private static final int MAX_CANDIDATES = 20;

    /** No further attempt starts after this many rows times gates. */
    private static final long WORK = 1_000_000;

    private final SampleSpace space;
    private final Consumer<String> status;
    private final Propagator propagator;
    private final Random random = new Random(1);
    private final List<Integer> others;

    /** The pairs that are not proven forbidden. */
    private final Pairs allowed;

    private Pairs missing;
    private long work;

    PairwiseSearch(SampleSpace space, Consumer<String> status) {
        this.space = space;
        this.status = status;
        propagator = space.propagator;
        others = space.untouched(space.options);
        allowed = Pairs.all(space);
        missing = allowed;
    }

    Coverage run() {
        long all = allowed.size();
        forbidWhatPropagates();
        List<BitSet> pattern = pattern(space.options.size());
        List<Row> best = attempt(pattern);
        for (int i = 1; i < MAX_ATTEMPTS && work < WORK && !space.inquiry.isOutOfTime(); i++) {
            List<Row> rows = attempt(i % 4 == 0 ? pattern : List.of());
            long gain = leftBy(best).size() - leftBy(rows).size();
            best = gain > 0 || (gain == 0 && !rows.isEmpty() && rows.size() < best.size()) ? rows : best;
        }
        if (best.isEmpty()) {
            throw Refusals.noConfiguration(space);
        }
        List<Pick> picks = new ArrayList<>();
        String name = "pair-%0" + Integer.toString(best.size()).length() + "d";
        best.forEach(row -> picks.add(space.pick(String.format(Locale.ROOT, name, picks.size() + 1), row)));
        long undecided = leftBy(best).size();
        return space.coverage(picks, "pairs", allowed.size() - undecided, all - allowed.size(), undecided);
    }

    private Pairs leftBy(List<Row> rows) {
        Pairs left = allowed.copy();
        rows.forEach(row -> left.removeWithin(row.cells()));
        return left;
    }

    private int literal(int cell) {
        return space.cells.get(cell).literal();
    }

    private void forbidWhatPropagates() {
        for (int a = 0; a < space.cells.size(); a++) {
            int mark = propagator.mark();
            boolean possible = propagator.assume(literal(a));
            for (int b = 0; b < space.cells.size(); b++) {
                if (!possible || propagator.value(literal(b)) < 0) {
                    allowed.remove(a, b);
                }
            }
            propagator.undo(mark);
        }
    }

    /**
     * Returns the fewest rows that cover independent bools: one row is all off, and each option is on in its own half of the
     * others (Katona; Kleitman and Spencer, 1973). A bit tells whether an option is on.
     */
    private static List<BitSet> pattern(int options) {
        for (int size = 2; ; size++) {
            int weight = (size + 1) / 2;
            int[] columns = IntStream.range(0, 1 << (size - 1))
                    .filter(bits -> Integer.bitCount(bits) == weight)
                    .limit(options)
                    .toArray();
            if (columns.length == options) {
                List<BitSet> rows = new ArrayList<>();
                for (int row = 0; row < size; row++) {
                    rows.add(new BitSet());
                    for (int option = 0; option < options; option++) {
                        rows.get(row).set(option, (columns[option] >> row & 1) != 0);
                    }
                }
                return rows;
            }
        }
    }

    private List<Row> attempt(List<BitSet> pattern) {
        missing = allowed.copy();
        List<Row> rows = new ArrayList<>();
        for (BitSet on : pattern) {
            try {
                List<Integer> assumptions = space.inquiry.with(List.of(), others);
                if (assumptions != null) {
                    add(
                            rows,
                            complete(
                                    assumptions,
                                    List.of(),
                                    option -> on.get(option)
                                            ? space.firstCell[option + 1] - 1
                                            : space.firstCell[option]));
                }
            } catch (Sat.OutOfTime e) {
                break;
            }
        }
        for (int cell; (cell = neediest()) >= 0 && !space.inquiry.isOutOfTime(); ) {
            status.accept(rows.size() + " configurations so far, " + missing.size() + " pairs to go");
            add(rows, rowFor(cell));
            if (rows.size() > Refusals.LIMIT) {
                throw Refusals.tooMany(
                        space.base, "covering all pairs takes more than " + Refusals.LIMIT + " configurations");
            }
        }
        return withoutSpare(rows);
    }

    private void add(List<Row> rows, @Nullable Row row) {
        work += space.encoding.circuit.size();
        if (row != null) {
            rows.add(row);
            missing.removeWithin(row.cells());
        }
    }

    private int neediest() {
        int best = -1;
        int most = 0;
        for (int cell = 0; cell < space.cells.size(); cell++) {
            int count = missing.count(cell);
            if (count > most) {
                most = count;
                best = cell;
            }
        }
        return best;
    }

    /** Always leaves fewer pairs missing, or returns a row that does. */
    private @Nullable Row rowFor(int a) {
        int[] partners = missing.partnersOf(a).stream().toArray();
        int b = partners[random.nextInt(partners.length)];
        try {
            if (!space.inquiry.possible(List.of(literal(a), literal(b)))) {
                forbid(a, b);
                b = anyPossible(a, partners);
            }
            for (int candidate = 0; b >= 0 && candidate < MAX_CANDIDATES; candidate++) {
                List<Integer> assumptions = space.inquiry.with(List.of(literal(a), literal(b)), others);
                if (assumptions == null) {
                    forbid(a, b);
                    return null;
                }
                Row row = complete(assumptions, List.of(a, b), null);
                if (row != null) {
                    return row;
                }
            }
        } catch (Sat.OutOfTime e) {
            // The pair stays allowed and uncovered, and so counts as undecided.
        }
        if (b >= 0) {
            missing.remove(a, b);
        }
        return null;
    }

    /** Returns a partner that goes with the cell. If there is none, one question has proven that of them all. */
    private int anyPossible(int a, int[] partners) {
        int asking = space.encoding.circuit.input();
        space.sat.requireAny(
                IntStream.concat(IntStream.of(-asking), IntStream.of(partners).map(this::literal))
                        .boxed()
                        .toList());
        try {
            if (space.inquiry.possible(List.of(literal(a), asking))) {
                long[] model = space.sat.model();
                return IntStream.of(partners)
                        .filter(b -> Circuit.value(model, literal(b)) != 0)
                        .findFirst()
                        .orElseThrow();
            }
        } finally {
            space.sat.require(-asking);
        }
        IntStream.of(partners).forEach(b -> forbid(a, b));
        return -1;
    }

    private void forbid(int a, int b) {
        allowed.remove(a, b);
        missing.remove(a, b);
    }

    /** Fills up a row from assumptions that are possible. With no {@code fixedChoice} of cells, it is greedy. */
    private @Nullable Row complete(
            List<Integer> assumptions, List<Integer> seeds, @Nullable IntUnaryOperator fixedChoice) {
        int mark = propagator.mark();
        assumptions.forEach(propagator::assume);
        List<Integer> all = new ArrayList<>(assumptions);
        try {
            new RowFiller(space, allowed, missing).fill(random, fixedChoice).forEach(cell -> all.add(literal(cell)));
        } finally {
            propagator.undo(mark);
        }
        while (!space.inquiry.possible(all)) {
            Set<Integer> conflict = space.sat.conflict();
            int last = all.size() - 1;
            while (last >= assumptions.size() && !conflict.contains(all.get(last))) {
                last--;
            }
            all.remove(last >= assumptions.size() ? last : all.size() - 1);
        }
        return space.confirm(seeds);
    }

    /** Drops the rows whose pairs the others hold too. */
    private List<Row> withoutSpare(List<Row> rows) {
        BitSet[] rowsOf = new BitSet[space.cells.size()];
        Arrays.setAll(rowsOf, cell -> new BitSet());
        for (int i = 0; i < rows.size(); i++) {
            for (int cell : rows.get(i).cells().stream().toArray()) {
                rowsOf[cell].set(i);
            }
        }
        BitSet needed = Pairs.withOwnPair(rows.stream().map(Row::cells).toList(), space.cells.size());
        List<Row> kept = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            int[] cells = rows.get(row).cells().stream().toArray();
            IntStream.of(cells).forEach(cell -> rowsOf[cell].clear(row));
            boolean isLast = kept.isEmpty() && row == rows.size() - 1;
            if (isLast
                    || needed.get(row)
                    || IntStream.of(cells)
                            .anyMatch(a ->
                                    IntStream.of(cells).anyMatch(b -> a <= b && !rowsOf[a].intersects(rowsOf[b])))) {
                IntStream.of(cells).forEach(cell -> rowsOf[cell].set(row));
                kept.add(rows.get(row));
            }
        }
        return kept;
    }
}
