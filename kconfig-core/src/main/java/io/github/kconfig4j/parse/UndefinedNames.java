package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
                Item valued = property.target != null ? property.target : node.item;
                boolean hex = valued != null && valued.type == SymbolType.HEX;
                names.visit(Exprs.orYes(property.target), property, false);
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
                            + (found.size() < MAX_SUGGESTIONS ? didYouMean(symbol.name, tree) : "")));
        }
        expr.operands().forEach(operand -> visit(operand, use, false));
    }

    public static String didYouMean(String name, Tree tree) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "y", "yes", "true" -> "; did you mean y?";
            case "n", "no", "false" -> "; did you mean n?";
            case "m" -> "; did you mean m?";
            default -> tree.didYouMean(name);
        };
    }

    /** {@code hex} tells that the name stands where a hex number is wanted. */
    public static boolean isNumber(String name, boolean hex) {
        return name.matches("-?[0-9]+")
                || ((hex || Numbers.hasHexPrefix(name, 0)) && Numbers.isWellFormed(name, SymbolType.HEX));
    }
}
