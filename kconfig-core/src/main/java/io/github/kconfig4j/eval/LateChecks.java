package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.List;

/** Ends the resolving of a tree that uses {@code $(value NAME)}. */
public final class LateChecks {
    private LateChecks() {}

    /**
     * Asks the probes that no value needs but every file or report does, so that none fails later. Returns a warning for
     * each default that turned out not to fit its symbol.
     */
    public static List<Diagnostic> of(Values values) {
        for (Node node : values.tree.nodes) {
            if (node.item == null) {
                values.visibility(node);
            }
        }
        List<Diagnostic> warnings = new ArrayList<>();
        for (TreeSymbol symbol : values.tree.defined) {
            if (symbol.type.isLogical() && values.selected(symbol) > Values.N) {
                values.ownDependency(symbol);
            }
            boolean answered = symbol.type.isLogical()
                    ? values.user.levels[symbol.id] != UserValues.NONE
                    : values.user.assignments[symbol.id] != null;
            Property active = symbol.type == SymbolType.UNKNOWN || (answered && values.visibility(symbol) > Values.N)
                    ? null
                    : values.firstActive(symbol.defaults);
            if (active != null && LateOperand.of(active.value) != null && !fits(values.text(active.value), symbol)) {
                warnings.add(active.warning(
                        "default-type",
                        "the default " + Reasons.brief(active.value) + " gave '"
                                + Text.abbreviate(values.text(active.value), 80) + "', which is no value of the "
                                + symbol.type + " " + symbol));
            }
        }
        return warnings;
    }

    private static boolean fits(String text, TreeSymbol symbol) {
        return symbol.type.isLogical()
                ? List.of("y", "m", "n").contains(text)
                : !symbol.type.isNumeric() || Numbers.isWellFormed(text, symbol.type);
    }
}
