package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the first use of each name that no entry defines. */
public final class UndefinedNames {
    private static final int MAX_SUGGESTIONS = 100;

    private final Tree tree;
    private final Set<TreeSymbol> reported = new HashSet<>();
    private final List<Diagnostic> found = new ArrayList<>();

    private UndefinedNames(Tree tree) {
        this.tree = tree;
    }

    public static List<Diagnostic> in(Tree tree) {
        UndefinedNames names = new UndefinedNames(tree);
        for (Node node : tree.nodes) {
            for (Property property : node.properties) {
                boolean hex = node.item != null && node.item.type == SymbolType.HEX;
                names.visit(property.value, property, hex);
                names.visit(property.high, property, hex);
                names.visit(Exprs.orYes(property.condition), property, false);
            }
        }
        return names.found;
    }

    private void visit(Expr expr, Property use, boolean hex) {
        if (expr instanceof TreeSymbol symbol
                && symbol.nodes.isEmpty()
                && !isNumber(symbol.name, hex)
                && reported.add(symbol)) {
            found.add(use.warning(
                    "undefined-symbol",
                    symbol + " is used, but this tree never defines it"
                            + (found.size() < MAX_SUGGESTIONS ? tree.didYouMean(symbol.name) : "")));
        }
        expr.operands().forEach(operand -> visit(operand, use, false));
    }

    private static boolean isNumber(String name, boolean hex) {
        return name.matches("-?[0-9]+")
                || ((hex || Numbers.hasHexPrefix(name, 0)) && Numbers.isWellFormed(name, SymbolType.HEX));
    }
}
