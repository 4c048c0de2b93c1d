package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Tries sets of assignments on the real evaluator. */
public final class Trials {
    private final Set<String> failures = new LinkedHashSet<>();
    private final Configuration base;
    private final Map<Symbol, Integer> positions = new HashMap<>();

    public Trials(Configuration base) {
        this.base = base;
        base.kconfig().symbols().forEach(symbol -> positions.put(symbol, positions.size()));
    }

    /** Returns the assignments in the tree's order, which is the order in which they are applied. */
    public Map<Symbol, String> ordered(Map<Symbol, String> assignments) {
        Map<Symbol, String> ordered = new TreeMap<>(Comparator.comparing(positions::get));
        ordered.putAll(assignments);
        return ordered;
    }

    public Configuration apply(Map<Symbol, String> assignments) {
        Assignments all = base.assignments();
        for (Map.Entry<Symbol, String> each : ordered(assignments).entrySet()) {
            all = all.with(each.getKey().name(), each.getValue(), Location.of("fix " + each.getKey()));
        }
        Configuration result = base.kconfig().resolveLeniently(all);
        result.failedProbes().forEach(failure -> failures.add(describe(failure)));
        return result;
    }

    /** Resolves changes, in their order, as one layer above a configuration's own. */
    public static Configuration onTopOf(Configuration base, Map<Symbol, String> changes, Location origin) {
        Assignments all = Assignments.none();
        for (Map.Entry<Symbol, String> change : changes.entrySet()) {
            all = all.with(change.getKey().name(), change.getValue(), origin);
        }
        return base.kconfig().resolveLeniently(base.assignments().then(all));
    }

    /** Returns whether a symbol has the value that it was assigned. */
    public static boolean holds(Symbol symbol, String value, Configuration config) {
        return config.value(symbol.name()).equals(value)
                && (symbol.type().isLogical() || config.isEnabled(symbol.name()));
    }

    /** Returns what the probes that failed in a trial said. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    public void forgetFailures() {
        failures.clear();
    }

    static String describe(Diagnostic failure) {
        return "with some values a probe fails (" + failure.location() + "): " + failure.message();
    }

    /** Drops assignments for as long as the rest is still good, until none can be dropped. */
    public Map<Symbol, String> shrink(Map<Symbol, String> assignments, Predicate<Configuration> isGood) {
        Map<Symbol, String> kept = ordered(assignments);
        for (int before = -1; before != kept.size(); ) {
            before = kept.size();
            for (Symbol symbol : List.copyOf(kept.keySet())) {
                String value = kept.remove(symbol);
                if (!isGood.test(apply(kept))) {
                    kept.put(symbol, value);
                }
            }
        }
        return kept;
    }

    /** Returns whether this select pushes its target past the target's dependency. */
    public static boolean forces(Select select, Configuration config) {
        Symbol target = select.target();
        Tristate pushed =
                Collections.min(List.of(config.evaluate(select.source()), config.evaluate(select.condition())));
        Tristate allowed = config.evaluate(target.dependency());
        boolean modular = target.type() == SymbolType.TRISTATE
                && config.kconfig()
                        .modulesSymbol()
                        .filter(modules -> config.evaluate(modules) != Tristate.N)
                        .isPresent();
        return target.choice().isEmpty()
                && (modular ? pushed.compareTo(allowed) > 0 : pushed != Tristate.N && allowed == Tristate.N);
    }

    public static Map<String, String> byName(Map<Symbol, String> assignments) {
        Map<String, String> named = new LinkedHashMap<>();
        assignments.forEach((symbol, value) -> named.put(symbol.name(), value));
        return Collections.unmodifiableMap(named);
    }

    public static String show(Symbol symbol, String value) {
        return symbol.type() == SymbolType.STRING ? Assignments.quote(value) : value;
    }
}
