package io.github.kconfig4j.solver.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Asks Sat4j about a circuit. It is told only of the gates that the questions so far depend on. */
public final class Sat {
    /** The time for a question ran out. */
    public static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Circuit circuit;
    private final ISolver solver = SolverFactory.newDefault();
    private final List<Integer> nodeOf = new ArrayList<>(List.of(0));
    private int[] variableOf = new int[0];
    private boolean contradictory;
    private long deadline;

    public Sat(Circuit circuit) {
        this.circuit = circuit;
        require(Circuit.TRUE);
    }

    /** Sets the {@link System#nanoTime()} by which every answer is due. */
    public void deadline(long nanos) {
        deadline = nanos;
    }

    public void require(int literal) {
        addClause(new int[] {variable(literal)});
    }

    public void requireAny(List<Integer> literals) {
        addClause(literals.stream().mapToInt(this::variable).toArray());
    }

    public boolean knows(int node) {
        return node < variableOf.length && variableOf[node] != 0;
    }

    public boolean possible(int literal) {
        return literal != Circuit.FALSE && possible(List.of(literal));
    }

    public boolean possible(List<Integer> assumptions) {
        int[] variables =
                assumptions.stream().mapToInt(this::variable).distinct().toArray();
        long millis = (deadline - System.nanoTime()) / 1_000_000;
        if (millis <= 0) {
            throw new OutOfTime();
        }
        try {
            solver.setTimeoutMs(millis);
            return !contradictory && solver.isSatisfiable(new VecInt(variables));
        } catch (TimeoutException e) {
            throw new OutOfTime();
        }
    }

    /** After a no: the assumptions that it rests on. */
    public Set<Integer> conflict() {
        Set<Integer> literals = new LinkedHashSet<>();
        IVecInt explanation = contradictory ? null : solver.unsatExplanation();
        for (int i = 0; explanation != null && i < explanation.size(); i++) {
            literals.add(Integer.signum(explanation.get(i)) * nodeOf.get(Math.abs(explanation.get(i))));
        }
        return literals;
    }

    /** After a yes: the value of every node, with the inputs that did not matter off. */
    public long[] model() {
        BitSet on = new BitSet();
        for (int literal : solver.model()) {
            if (literal > 0) {
                on.set(nodeOf.get(literal));
            }
        }
        return circuit.simulate(node -> on.get(node) ? -1 : 0);
    }

    private int variable(int literal) {
        if (!knows(Math.abs(literal))) {
            encode(Math.abs(literal));
        }
        return known(literal);
    }

    private int known(int literal) {
        return Integer.signum(literal) * variableOf[Math.abs(literal)];
    }

    private void encode(int root) {
        if (variableOf.length < circuit.size()) {
            variableOf = Arrays.copyOf(variableOf, 2 * circuit.size());
        }
        int first = nodeOf.size();
        number(root);
        for (int next = first; next < nodeOf.size(); next++) {
            for (int operand : circuit.operands(nodeOf.get(next))) {
                number(Math.abs(operand));
            }
        }
        solver.newVar(nodeOf.size());
        for (int gate = first; gate < nodeOf.size(); gate++) {
            int[] operands = circuit.operands(nodeOf.get(gate));
            int[] allGiveGate = new int[operands.length + 1];
            for (int i = 0; i < operands.length; i++) {
                addClause(new int[] {-gate, known(operands[i])});
                allGiveGate[i] = -known(operands[i]);
            }
            allGiveGate[operands.length] = gate;
            if (operands.length > 0) {
                addClause(allGiveGate);
            }
        }
    }

    private void number(int node) {
        if (variableOf[node] == 0) {
            variableOf[node] = nodeOf.size();
            nodeOf.add(node);
        }
    }

    private void addClause(int[] variables) {
        try {
            solver.addClause(new VecInt(variables));
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }
}
