package io.github.kconfig4j.solver.encoding;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A boolean circuit of free inputs and AND gates. A literal is a node's number, or its negation. Constants are folded and
 * equal gates shared; a gate's operands always have lower numbers.
 */
public final class Circuit {
    public static final int TRUE = 1;
    public static final int FALSE = -1;

    private static final int[] NO_OPERANDS = {};

    private final List<int[]> nodes = new ArrayList<>(List.of(NO_OPERANDS, NO_OPERANDS));
    private final Map<IntBuffer, Integer> gates = new HashMap<>();

    public int size() {
        return nodes.size();
    }

    /** Returns no operands for an input. */
    public int[] operands(int node) {
        return nodes.get(node);
    }

    public int input() {
        nodes.add(NO_OPERANDS);
        return nodes.size() - 1;
    }

    public int and(int... literals) {
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        int[] kept = new int[sorted.length];
        int count = 0;
        for (int literal : sorted) {
            if (literal == FALSE || Arrays.binarySearch(sorted, -literal) >= 0) {
                return FALSE;
            } else if (literal != TRUE && (count == 0 || kept[count - 1] != literal)) {
                kept[count++] = literal;
            }
        }
        if (count <= 1) {
            return count == 0 ? TRUE : kept[0];
        }
        int[] operands = Arrays.copyOf(kept, count);
        return gates.computeIfAbsent(IntBuffer.wrap(operands), unused -> {
            nodes.add(operands);
            return nodes.size() - 1;
        });
    }

    public int and(Collection<Integer> literals) {
        return and(literals.stream().mapToInt(Integer::intValue).toArray());
    }

    public int or(int... literals) {
        int[] negated = new int[literals.length];
        Arrays.setAll(negated, i -> -literals[i]);
        return -and(negated);
    }

    public int or(Collection<Integer> literals) {
        return or(literals.stream().mapToInt(Integer::intValue).toArray());
    }

    int choose(int condition, int then, int otherwise) {
        return then == otherwise ? then : or(and(condition, then), and(-condition, otherwise));
    }

    /** Returns what each literal so far would be if some inputs were off. */
    public IntUnaryOperator withOff(Set<Integer> inputs) {
        int[] copies = IntStream.range(0, size()).toArray();
        IntUnaryOperator copyOf = literal -> Integer.signum(literal) * copies[Math.abs(literal)];
        inputs.forEach(input -> copies[input] = FALSE);
        for (int node = Collections.min(inputs); node < copies.length; node++) {
            int[] operands = Arrays.stream(nodes.get(node)).map(copyOf).toArray();
            if (!Arrays.equals(operands, nodes.get(node))) {
                copies[node] = and(operands);
            }
        }
        return copyOf;
    }

    public int same(int one, int other) {
        return choose(one, other, -other);
    }

    /** Evaluates 64 settings of the inputs at once, one to a bit. */
    public long[] simulate(IntToLongFunction inputs) {
        long[] values = new long[size()];
        values[TRUE] = -1;
        for (int node = TRUE + 1; node < values.length; node++) {
            int[] operands = nodes.get(node);
            long value = operands.length == 0 ? inputs.applyAsLong(node) : -1;
            for (int operand : operands) {
                value &= value(values, operand);
            }
            values[node] = value;
        }
        return values;
    }

    public static long value(long[] values, int literal) {
        return literal > 0 ? values[literal] : ~values[-literal];
    }
}
