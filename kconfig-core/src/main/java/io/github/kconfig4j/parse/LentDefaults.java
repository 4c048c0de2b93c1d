package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns {@code configdefault}, {@code set} and {@code set default} into plain defaults and prompt conditions, so that
 * neither the resolver nor the solver needs a rule for them.
 */
final class LentDefaults {
    private final Map<TreeSymbol, List<Property>> sets = new LinkedHashMap<>();
    private final List<Property> configDefaults = new ArrayList<>();

    void add(Property property) {
        if (property.target == null) {
            configDefaults.add(property);
        } else {
            sets.computeIfAbsent(property.target, unused -> new ArrayList<>()).add(property);
        }
    }

    /** Whether the types are such that a {@code set} has an effect. */
    static boolean applies(Property set) {
        SymbolType target = requireNonNull(set.target).type;
        return set.owner().type == SymbolType.BOOL && (target.isNumeric() || target == SymbolType.STRING);
    }

    /** Needs the symbols' dependencies, and the finished menu tree, whose layout these conditions must not change. */
    void attach() {
        for (Property property : configDefaults) {
            TreeSymbol symbol = property.owner();
            if (symbol.nodes.stream().allMatch(node -> node.onlyDefaults)) {
                property.condition = Exprs.NO;
            } else if (!symbol.dependentNodes.isEmpty()) {
                property.condition = Exprs.and(property.condition, symbol.dependency());
            }
        }
        sets.forEach(LentDefaults::attach);
    }

    private static void attach(TreeSymbol target, List<Property> sets) {
        List<Property> defaults = new ArrayList<>(sets);
        defaults.removeIf(set -> !applies(set));
        defaults.sort(Comparator.comparing(set -> set.kind != Property.Kind.SET));
        List<Expr> forcing = new ArrayList<>();
        for (Property set : defaults) {
            set.condition = Exprs.and(set.owner(), set.condition);
            if (set.kind == Property.Kind.SET) {
                forcing.add(set.fullCondition());
            }
        }
        for (Node node : forcing.isEmpty() ? List.<Node>of() : target.nodes) {
            if (node.prompt != null) {
                node.prompt.condition = Exprs.and(node.prompt.condition, new Expr.Not(Exprs.anyOf(forcing)));
            }
        }
        defaults.addAll(target.defaults);
        target.defaults = defaults;
    }
}
