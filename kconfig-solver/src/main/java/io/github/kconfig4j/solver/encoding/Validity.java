package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import java.util.ArrayList;
import java.util.List;

/** What a configuration must be for a strict build to take it without a warning. */
public final class Validity {
    private final Encoding encoding;
    private final List<Select> selects;

    public Validity(Encoding encoding) {
        this.encoding = encoding;
        selects = encoding.base.kconfig().symbols().stream()
                .filter(symbol -> symbol.type().isLogical())
                .flatMap(symbol -> symbol.selectedBy().stream())
                .toList();
    }

    /** Returns, for each selected symbol, when it is not forced past its dependencies. */
    public List<Integer> noUnmetDependency() {
        List<Integer> guards = new ArrayList<>();
        selects.stream()
                .map(Select::target)
                .distinct()
                .forEach(target -> guards.add(-encoding.complete(() -> encoding.semantics.forced(target))));
        return guards;
    }

    public long unmetIn(Configuration config) {
        return selects.stream().filter(select -> Trials.forces(select, config)).count();
    }

    /** Returns when a knob is not turned, or a symbol has the value that it gives. */
    public int holds(Knobs.Knob knob, Symbol symbol) {
        Circuit circuit = encoding.circuit;
        List<Integer> ways = new ArrayList<>(List.of(-knob.turned()));
        int shown = symbol.type().isLogical()
                ? Circuit.TRUE
                : encoding.complete(() -> encoding.level(symbol.visibility())).on();
        encoding.complete(() -> encoding.cases(symbol))
                .forEach((value, has) -> ways.add(circuit.and(shown, has, knob.gives(value))));
        return circuit.or(ways);
    }
}
