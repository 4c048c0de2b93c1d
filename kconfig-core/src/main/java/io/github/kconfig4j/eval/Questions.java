package io.github.kconfig4j.eval;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.List;

/** What an editor asks about a symbol. */
public final class Questions {
    private Questions() {}

    public static List<Integer> assignable(TreeSymbol symbol, Values values) {
        List<Integer> levels = new ArrayList<>();
        int highest = symbol.type.isLogical() ? values.visibility(symbol) : -1;
        boolean skipsModule = !values.canBeModule(symbol)
                || (symbol.choice != null && highest == Values.Y)
                || values.isImpliedPastModule(symbol);
        for (int level = values.selected(symbol); level <= highest; level++) {
            if (level != Values.M || !skipsModule) {
                levels.add(level);
            }
        }
        return levels;
    }

    public static boolean isAnswered(TreeSymbol symbol, Values values) {
        Assignment assignment = values.user.assignment(symbol);
        if (assignment != null) {
            Property range = symbol.type.isNumeric() && values.tree.rules.has(Switch.RANGE_REJECTS)
                    ? values.firstActive(symbol.ranges)
                    : null;
            return range == null || values.crossedBound(requireNonNull(assignment.value()), symbol.type, range) == null;
        }
        Property active = values.firstActive(symbol.defaults);
        return values.user.levels[symbol.id] != UserValues.NONE
                || values.user.stored.has(symbol)
                || (active != null
                        && active.value instanceof TreeSymbol old
                        && old.transitional
                        && values.user.assignment(old) != null);
    }
}
