package io.github.kconfig4j.solver.lint;

import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Knobs;
import io.github.kconfig4j.solver.encoding.Sat;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Answers many questions about one circuit. Every model and random sample settles later questions for free. */
final class Prover {
    private static final int SAMPLE_ROUNDS = 24;

    final Sat sat;
    private final Circuit circuit;
    private final Duration timeout;
    private final BitSet seenTrue = new BitSet();
    private final BitSet seenFalse = new BitSet();
    private final Set<Integer> refuted = new HashSet<>(List.of(Circuit.FALSE));

    Prover(Circuit circuit, Duration timeout) {
        this.circuit = circuit;
        this.timeout = timeout;
        sat = new Sat(circuit);
    }

    /** Tries random configurations, with most knobs turned and most of those to y, which uncovers deep menus. */
    void sample(Knobs knobs) {
        BitSet turned = new BitSet();
        knobs.all().forEach(knob -> turned.set(knob.turned()));
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < SAMPLE_ROUNDS; round++) {
            int rarity = 1 + round % 6;
            note(circuit.simulate(node -> {
                long rare = rareBits(random, rarity);
                return turned.get(node) ? ~(rare | rareBits(random, 3)) : rare;
            }));
        }
    }

    /** Each bit is set with a chance of one in two to the power of {@code rarity}. */
    private static long rareBits(SplittableRandom random, int rarity) {
        long bits = -1;
        for (int i = 0; i < rarity; i++) {
            bits &= random.nextLong();
        }
        return bits;
    }

    boolean possible(int literal) {
        return (literal > 0 ? seenTrue : seenFalse).get(Math.abs(literal)) || model(literal) != null;
    }

    /** Returns null if the literal cannot hold. */
    long @Nullable [] model(int literal) {
        sat.deadline(System.nanoTime() + TimeUnit.NANOSECONDS.convert(timeout));
        if (refuted.contains(literal) || !sat.possible(literal)) {
            refuted.add(literal);
            return null;
        }
        long[] model = sat.model();
        note(model);
        return model;
    }

    private void note(long[] values) {
        for (int node = 1; node < values.length; node++) {
            if (values[node] != 0) {
                seenTrue.set(node);
            }
            if (values[node] != -1) {
                seenFalse.set(node);
            }
        }
    }
}
