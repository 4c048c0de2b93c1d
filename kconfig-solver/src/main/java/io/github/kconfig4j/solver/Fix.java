package io.github.kconfig4j.solver;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.solver.encoding.Trials;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Assignments to prompted symbols that reach the goals, bring no new unmet dependency, and of which none can be dropped. */
public final class Fix {
    private static final int MAX_SHOWN = 12;

    private final Map<Symbol, String> assignments;
    private final Configuration before;
    private final Configuration result;

    Fix(Configuration before, Map<Symbol, String> assignments, Configuration result) {
        this.before = before;
        this.assignments = new LinkedHashMap<>(assignments);
        this.result = result;
    }

    /** Returns the values to assign, by symbol name, in the tree's order. */
    public Map<String, String> assignments() {
        return Trials.byName(assignments);
    }

    /** Returns the other symbols whose values change with it. */
    public List<Symbol> sideEffects() {
        return result.kconfig().symbols().stream()
                .filter(symbol -> !assignments.containsKey(symbol)
                        && !show(symbol, before).equals(show(symbol, result)))
                .toList();
    }

    /** Returns the configuration with the fix applied. */
    public Configuration result() {
        return result;
    }

    @Override
    public String toString() {
        String text = assignments.entrySet().stream()
                .map(each -> each.getKey() + "=" + Trials.show(each.getKey(), each.getValue()))
                .collect(Collectors.joining(", "));
        List<Symbol> others = sideEffects();
        return others.isEmpty()
                ? text
                : text + "\nalso changes: "
                        + others.stream()
                                .limit(MAX_SHOWN)
                                .map(symbol -> symbol + " " + show(symbol, before) + " -> " + show(symbol, result))
                                .collect(Collectors.joining(", "))
                        + (others.size() > MAX_SHOWN ? " and " + (others.size() - MAX_SHOWN) + " more" : "");
    }

    private static String show(Symbol symbol, Configuration config) {
        return symbol.type().isLogical() || config.isEnabled(symbol.name())
                ? Trials.show(symbol, config.value(symbol.name()))
                : "off";
    }
}
