package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.model.Symbol;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The inputs of an encoding: for each prompted symbol, whether it is assigned anew, and to what. */
public final class Knobs {
    /** {@code values} holds, for each value, the literal under which it is the new one; exactly one holds. */
    public record Knob(Symbol symbol, int turned, Map<String, Integer> values) {
        public int gives(String value) {
            return values.getOrDefault(value, Circuit.FALSE);
        }
    }

    private final Circuit circuit;
    private final Map<Symbol, Knob> bySymbol = new LinkedHashMap<>();

    Knobs(Circuit circuit) {
        this.circuit = circuit;
    }

    Knob of(Symbol symbol, Supplier<List<String>> values) {
        return bySymbol.computeIfAbsent(
                symbol,
                unused -> symbol.prompt().isEmpty()
                        ? new Knob(symbol, Circuit.FALSE, Map.of())
                        : new Knob(symbol, circuit.input(), anyOf(values.get())));
    }

    /** Makes inputs that pick exactly one of the values, however they are set. With all of them off it is the first. */
    Map<String, Integer> anyOf(List<String> values) {
        Map<String, Integer> cases = new LinkedHashMap<>();
        int passed = Circuit.TRUE;
        for (int i = 0; i < values.size(); i++) {
            int passes = i == values.size() - 1 ? Circuit.FALSE : circuit.input();
            cases.put(values.get(i), circuit.and(passed, -passes));
            passed = circuit.and(passed, passes);
        }
        return cases;
    }

    public List<Knob> all() {
        return bySymbol.values().stream()
                .filter(knob -> knob.turned != Circuit.FALSE)
                .toList();
    }

    /** Returns all the assignments of a model. */
    public Map<Symbol, String> turnedIn(long[] model) {
        Map<Symbol, String> turned = new HashMap<>();
        for (Knob knob : all()) {
            if (model[knob.turned] != 0) {
                knob.values.forEach((value, when) ->
                        turned.compute(knob.symbol, (unused, old) -> Circuit.value(model, when) != 0 ? value : old));
            }
        }
        return turned;
    }

    /** Returns few of a model's assignments that, whatever else is assigned or not, make {@code goal} hold. */
    public Map<Symbol, String> assignmentsFor(int goal, long[] model) {
        int[] costs = new int[model.length];
        List<Knob> turned = all().stream()
                .filter(knob -> knob.turned < model.length && model[knob.turned] != 0)
                .toList();
        turned.forEach(knob -> costs[knob.turned] = 1);
        for (int node = 2; node <= Math.abs(goal); node++) {
            for (int operand : reasons(node, model, costs)) {
                costs[node] = Math.min(1 << 20, costs[node] + costs[Math.abs(operand)]);
            }
        }
        BitSet needed = new BitSet();
        needed.set(Math.abs(goal));
        for (int node = Math.abs(goal); node > 1; node = needed.previousSetBit(node - 1)) {
            for (int operand : reasons(node, model, costs)) {
                needed.set(Math.abs(operand));
            }
        }
        Map<Symbol, String> assignments = new LinkedHashMap<>();
        for (Knob knob : turned) {
            if (needed.get(knob.turned)) {
                knob.values.forEach((value, literal) -> assignments.compute(
                        knob.symbol, (unused, old) -> Circuit.value(model, literal) != 0 ? value : old));
            }
        }
        return assignments;
    }

    /** A gate that is true needs all its operands; one that is false needs only its cheapest false one. */
    private int[] reasons(int node, long[] model, int[] costs) {
        int[] operands = circuit.operands(node);
        if (model[node] != 0 || operands.length == 0) {
            return operands;
        }
        int best = 0;
        for (int operand : operands) {
            if (Circuit.value(model, operand) == 0 && (best == 0 || costs[Math.abs(operand)] < costs[Math.abs(best)])) {
                best = operand;
            }
        }
        return new int[] {best};
    }

    /** Returns when the knobs that a solver knows of are not set exactly so. */
    public int differsFrom(Map<Symbol, String> assignments, Sat sat) {
        return -circuit.and(all().stream()
                .filter(knob -> sat.knows(knob.turned))
                .mapToInt(knob -> assignments.containsKey(knob.symbol)
                        ? circuit.and(knob.turned, knob.gives(assignments.get(knob.symbol)))
                        : -knob.turned)
                .toArray());
    }
}
