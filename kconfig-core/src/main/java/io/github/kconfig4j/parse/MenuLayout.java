package io.github.kconfig4j.parse;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the menu tree, in which an entry stands under the symbol before it that it depends on, and finds choices' members. */
final class MenuLayout {
    /** Implicit submenus stop here, so that tools can walk the tree by recursion. */
    private static final int MAX_IMPLICIT_DEPTH = 32;

    /** An entry that can still take children, and the entry under which they show. */
    private record Open(Node node, Node shownUnder, int implicitDepth) {}

    private final Tree tree;
    private final boolean choiceModes;
    private final List<Open> open = new ArrayList<>();

    MenuLayout(Tree tree) {
        this.tree = tree;
        choiceModes = tree.rules.has(Switch.CHOICE_MODES);
    }

    void arrange() {
        open.add(new Open(tree.root, tree.root, 0));
        for (Node node : tree.nodes) {
            Open above = parentOf(node);
            Node parent = above.shownUnder;
            if (node.kind != null) {
                node.parent = parent;
                parent.children = Property.append(parent.children, node);
            }
            if (node.item instanceof TreeSymbol symbol
                    && parent.item instanceof TreeChoice choice
                    && (symbol.choice == null || tree.rules.has(Switch.LAST_CHOICE_OWNS))) {
                if (symbol.choice == null || !choice.members.contains(symbol)) {
                    choice.members.add(symbol);
                }
                symbol.choice = choice;
            }
            if (node.blockIndex >= 0) {
                open.add(new Open(node, node.kind == null ? parent : node, above.implicitDepth));
            } else if (node.item != null
                    && above.implicitDepth < MAX_IMPLICIT_DEPTH
                    && (choiceModes || !(parent.item instanceof TreeChoice))) {
                // What depends on a symbol with no prompt must not vanish with it.
                open.add(new Open(node, node.prompt == null ? parent : node, above.implicitDepth + 1));
            }
        }
    }

    private Open parentOf(Node node) {
        while (true) {
            Open last = open.get(open.size() - 1);
            if (last.node == node.block
                    || (last.node.blockIndex < 0 && last.node.block == node.block && belongsUnder(node, last.node))) {
                return last;
            }
            open.remove(open.size() - 1);
        }
    }

    /** The manual's rule: it names the symbol, and either needs it or shows only where the symbol's prompt does. */
    private boolean belongsUnder(Node node, Node earlier) {
        Expr condition = shownIf(node);
        if (condition == null || !mentions(condition, earlier)) {
            return false;
        }
        List<Expr> terms = new ArrayList<>();
        Exprs.addConjuncts(condition, terms);
        for (Expr term : terms) {
            if (requires(term, earlier)) {
                return true;
            }
        }
        List<Expr> needed = new ArrayList<>();
        Exprs.addConjuncts(earlier.prompt == null ? null : shownIf(earlier), needed);
        return !tree.rules.has(Switch.SUBMENUS_BY_NEED)
                && (needed.isEmpty() || texts(terms).containsAll(texts(needed)));
    }

    private static Set<String> texts(List<Expr> terms) {
        Set<String> texts = new HashSet<>();
        for (Expr term : terms) {
            texts.add(term.toString());
        }
        return texts;
    }

    private static @Nullable Expr shownIf(Node node) {
        return node.prompt == null ? node.ownDependency : Exprs.and(node.ownDependency, node.prompt.condition);
    }

    private static boolean mentions(Expr expr, Node entry) {
        if (expr instanceof Item item) {
            return item == entry.item;
        }
        List<Expr> operands = expr.operands();
        for (int i = 0; i < operands.size(); i++) {
            if (mentions(operands.get(i), entry)) {
                return true;
            }
        }
        return false;
    }

    private static boolean requires(Expr term, Node entry) {
        if (term instanceof Expr.Comparison comparison
                && comparison.right() instanceof Expr.Constant value
                && mentions(comparison.left(), entry)) {
            return comparison.operator() == Expr.Operator.EQUAL
                    ? value.text().equals("y") || value.text().equals("m")
                    : comparison.operator() == Expr.Operator.UNEQUAL
                            && value.text().equals("n");
        }
        return term instanceof Item item && item == entry.item;
    }
}
