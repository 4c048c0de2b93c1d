package io.github.kconfig4j.solver.sample;

import io.github.kconfig4j.solver.encoding.Circuit;
import java.util.Arrays;

/**
 * Follows what assumptions force in a circuit, gate by gate, and takes them back. What it refuses is impossible; what it
 * accepts may still be. Sat4j has the last word, but a sample asks far too many small questions for it.
 */
final class Propagator {
    private final Circuit circuit;
    private final int[][] users;
    private final byte[] values;
    private final int[] trail;
    private int size;

    Propagator(Circuit circuit) {
        this.circuit = circuit;
        values = new byte[circuit.size()];
        trail = new int[circuit.size()];
        users = new int[circuit.size()][];
        int[] counts = new int[circuit.size()];
        for (int gate = 0; gate < counts.length; gate++) {
            for (int operand : circuit.operands(gate)) {
                counts[Math.abs(operand)]++;
            }
        }
        Arrays.setAll(users, node -> new int[counts[node]]);
        for (int gate = 0; gate < counts.length; gate++) {
            for (int operand : circuit.operands(gate)) {
                users[Math.abs(operand)][--counts[Math.abs(operand)]] = gate;
            }
        }
        assume(Circuit.TRUE);
    }

    /** Returns 1 if the literal holds, -1 if it does not, and 0 if that is open. */
    int value(int literal) {
        return literal > 0 ? values[literal] : -values[-literal];
    }

    int mark() {
        return size;
    }

    void undo(int mark) {
        while (size > mark) {
            values[trail[--size]] = 0;
        }
    }

    /** Returns false, and changes nothing, if the literal leads to a contradiction. */
    boolean assume(int literal) {
        int mark = size;
        boolean consistent = set(literal);
        for (int next = mark; consistent && next < size; next++) {
            int node = trail[next];
            consistent = settle(node);
            for (int i = 0; consistent && i < users[node].length; i++) {
                consistent = settle(users[node][i]);
            }
        }
        if (!consistent) {
            undo(mark);
        }
        return consistent;
    }

    private boolean set(int literal) {
        if (value(literal) == 0) {
            values[Math.abs(literal)] = (byte) Integer.signum(literal);
            trail[size++] = Math.abs(literal);
        }
        return value(literal) > 0;
    }

    private boolean settle(int gate) {
        int[] operands = circuit.operands(gate);
        int open = 0;
        int lastOpen = 0;
        for (int operand : operands) {
            if (value(operand) < 0) {
                return set(-gate);
            } else if (values[gate] > 0) {
                set(operand);
            } else if (value(operand) == 0) {
                open++;
                lastOpen = operand;
            }
        }
        return operands.length == 0 || (open == 0 ? set(gate) : open > 1 || values[gate] == 0 || set(-lastOpen));
    }
}
