package io.github.kconfig4j.solver.sample;

import java.util.BitSet;
import java.util.List;

/** A set of unordered pairs of cells. A cell paired with itself stands for that value alone. */
final class Pairs {
    private final long[][] partners;

    private Pairs(int cells) {
        partners = new long[cells][(cells + Long.SIZE - 1) / Long.SIZE];
    }

    /** Returns all pairs of different options' cells, and each cell with itself. */
    static Pairs all(SampleSpace space) {
        Pairs all = new Pairs(space.cells.size());
        for (int a = 0; a < space.cells.size(); a++) {
            all.add(a, a);
            for (int b = space.firstCell[space.cells.get(a).option() + 1]; b < space.cells.size(); b++) {
                all.add(a, b);
            }
        }
        return all;
    }

    /** Finds the rows that alone hold some pair, a word at a time. */
    static BitSet withOwnPair(List<BitSet> rows, int cells) {
        Pairs once = new Pairs(cells);
        Pairs twice = new Pairs(cells);
        for (BitSet row : rows) {
            long[] words = row.toLongArray();
            row.stream().forEach(cell -> {
                for (int i = 0; i < words.length; i++) {
                    twice.partners[cell][i] |= once.partners[cell][i] & words[i];
                    once.partners[cell][i] |= words[i];
                }
            });
        }
        BitSet found = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            long[] words = rows.get(i).toLongArray();
            int size = rows.get(i).cardinality();
            found.set(i, rows.get(i).stream().anyMatch(cell -> twice.count(cell, words) < size));
        }
        return found;
    }

    Pairs copy() {
        Pairs copy = new Pairs(partners.length);
        for (int cell = 0; cell < partners.length; cell++) {
            copy.partners[cell] = partners[cell].clone();
        }
        return copy;
    }

    boolean has(int a, int b) {
        return (partners[a][b / Long.SIZE] & (1L << b)) != 0;
    }

    void add(int a, int b) {
        partners[a][b / Long.SIZE] |= 1L << b;
        partners[b][a / Long.SIZE] |= 1L << a;
    }

    void remove(int a, int b) {
        partners[a][b / Long.SIZE] &= ~(1L << b);
        partners[b][a / Long.SIZE] &= ~(1L << a);
    }

    /** Removes every pair of these cells. */
    void removeWithin(BitSet cells) {
        long[] words = cells.toLongArray();
        cells.stream().forEach(cell -> {
            for (int i = 0; i < words.length; i++) {
                partners[cell][i] &= ~words[i];
            }
        });
    }

    BitSet partnersOf(int cell) {
        return BitSet.valueOf(partners[cell]);
    }

    int count(int cell) {
        return count(cell, partners[cell]);
    }

    /** Counts a cell's partners among others, which are given as by {@link BitSet#toLongArray()}. */
    int count(int cell, long[] among) {
        int count = 0;
        for (int i = 0; i < among.length; i++) {
            count += Long.bitCount(partners[cell][i] & among[i]);
        }
        return count;
    }

    /** Counts the pairs of two cells. */
    long size() {
        long twice = 0;
        for (int cell = 0; cell < partners.length; cell++) {
            twice += count(cell) - (has(cell, cell) ? 1 : 0);
        }
        return twice / 2;
    }
}
