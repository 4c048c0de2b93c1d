package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.List;

/** Finds the lines of a tree that cannot do what they say in this configuration, whatever was assigned. */
final class TreeFaults {
    private TreeFaults() {}

    static List<Diagnostic> in(Values values) {
        List<Diagnostic> found = new ArrayList<>();
        for (TreeSymbol symbol : values.tree.defined) {
            if (!symbol.ranges.isEmpty() && symbol.type.isNumeric() && values.isWritten(symbol)) {
                checkRange(symbol, values, found);
            } else if (symbol.choice != null
                    && values.level(symbol) == Values.N
                    && values.tree.rules.has(Switch.IDLE_SELECT_WARNS)) {
                checkSelects(symbol, symbol.choice, values, found);
            }
        }
        return found;
    }

    private static void checkRange(TreeSymbol symbol, Values values, List<Diagnostic> found) {
        Property range = values.firstActive(symbol.ranges);
        if (range != null && values.isEmpty(range, symbol.type)) {
            found.add(range.warning(
                    "empty-range",
                    "the range of " + symbol + " is empty, from " + bound(range.value, values) + " to "
                            + bound(range.high, values) + ", so no value fits"));
        }
    }

    private static String bound(Expr bound, Values values) {
        return Exprs.typeOf(bound) == SymbolType.UNKNOWN ? values.text(bound) : bound + "=" + values.text(bound);
    }

    private static void checkSelects(TreeSymbol member, TreeChoice choice, Values values, List<Diagnostic> found) {
        for (Property select : member.selectedBy) {
            if (values.push(select) > Values.N) {
                TreeSymbol pick = values.pick(choice);
                found.add(select.warning(
                        "idle-select",
                        select.owner() + " selects " + member
                                + " in vain: a select does not pick a member of a choice, and " + choice
                                + (pick == null ? " is off" : " picks " + pick)));
            }
        }
    }
}
