package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Outline;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.List;

/** Completes a parsed tree: entries inherit their blocks' conditions, and symbols gather their properties. */
final class Linker {
    private final Tree tree;
    private final TreeLeaves leaves;
    private final LentDefaults lent = new LentDefaults();
    private final boolean choiceModes;

    Linker(Tree tree, TreeLeaves leaves) {
        this.tree = tree;
        this.leaves = leaves;

        choiceModes = tree.rules.has(Switch.CHOICE_MODES);
    }

    void link() {
        for (Node node : tree.nodes) {
            link(node);
        }
        new MenuLayout(tree).arrange();
        for (Node block : tree.blocks) {
            if (block.item instanceof TreeChoice choice && choice.nodes.get(0) == block) {
                settleTypes(choice);
            }
        }
        if (tree.rules.has(Switch.PLAIN_DEFINITION_FREES)) {
            tree.defined.forEach(Linker::freeIfPlain);
        }
        if (tree.rules.has(Switch.WRITES_BOOL_CARRIERS)) {
            tree.defined.forEach(symbol -> symbol.neverWritten &= !symbol.type.isLogical());
        }
        lent.attach();
        tree.outline = new Outline(tree.nodes);
    }

    /** conf passes over a definition without dependencies; Kconfiglib counts it as y. */
    private static void freeIfPlain(TreeSymbol symbol) {
        for (Node node : symbol.nodes) {
            if (node.fullDependency == null && !node.onlyDefaults) {
                symbol.dependentNodes = List.of();
            }
        }
    }

    private void link(Node node) {
        List<Expr> dependencies = List.of();
        List<Expr> visibleIfs = List.of();
        List<Expr> promptLimits = List.of();
        for (int i = 0; i < node.properties.size(); i++) {
            Property property = node.properties.get(i);
            Expr written = property.condition;
            if (written != null && property.kind == Property.Kind.VISIBLE) {
                // In conf, "visible if m" needs modules for the prompts inside, but not for the menu's own title.
                // In the oldest, it needs them for neither.
                written = leaves.complete(written, tree.rules.has(Switch.VISIBLE_M_HIDES_TITLE));
                visibleIfs = Property.append(visibleIfs, written);
            }
            boolean keepsM = property.kind == Property.Kind.VISIBLE && tree.rules.has(Switch.VISIBLE_M_SHOWS_PROMPTS);
            property.condition = written == null ? null : leaves.complete(written, !keepsM);
            switch (property.kind) {
                case DEPENDS -> dependencies = Property.append(dependencies, requireNonNull(property.condition));
                case VISIBLE -> promptLimits = Property.append(promptLimits, requireNonNull(property.condition));
                case PROMPT -> {}
                default -> attach(property);
            }
        }
        Node block = requireNonNull(node.block);
        node.ownDependency = Exprs.allOf(dependencies);
        node.fullDependency = Exprs.and(block.inherited, node.ownDependency);
        node.inherited = choiceModes && node.item instanceof TreeChoice choice ? choice : node.fullDependency;
        node.visibleIf = Exprs.allOf(visibleIfs);
        node.ownPromptLimit = Exprs.allOf(promptLimits);
        node.promptLimit = Exprs.and(block.promptLimit, node.ownPromptLimit);
        if (node.item instanceof TreeSymbol symbol && node.fullDependency != null && !node.onlyDefaults) {
            symbol.dependentNodes = Property.append(symbol.dependentNodes, node);
        }
    }

    private void attach(Property property) {
        Item item = requireNonNull(property.node.item);
        if (property.kind == Property.Kind.DEFAULT) {
            property.value = leaves.complete(property.value, false);
            item.defaults = Property.append(item.defaults, property);
            if (property.node.onlyDefaults) {
                lent.add(property);
            }
        } else if (property.target != null) {
            property.value = leaves.complete(property.value, false);
            lent.add(property);
        } else if (property.kind == Property.Kind.RANGE) {
            property.value = leaves.complete(property.value, false);
            property.high = leaves.complete(property.high, false);
            property.owner().ranges = Property.append(property.owner().ranges, property);
        } else if (property.value instanceof TreeSymbol target) {
            if (property.kind == Property.Kind.SELECT) {
                target.selectedBy = Property.append(target.selectedBy, property);
            } else {
                target.impliedBy = Property.append(target.impliedBy, property);
            }
        }
    }

    /** In the older dialects, a choice and its members take their types from each other. */
    private void settleTypes(TreeChoice choice) {
        if (!choiceModes) {
            choice.type = SymbolType.BOOL;
            return;
        }
        for (TreeSymbol member : choice.members) {
            choice.type = choice.type == SymbolType.UNKNOWN ? member.type : choice.type;
        }
        for (TreeSymbol member : choice.members) {
            member.type = member.type == SymbolType.UNKNOWN ? choice.type : member.type;
            for (Node node : member.nodes) {
                // A member that cannot be a module shows only where one member is picked.
                if (node.prompt != null && choice.type == SymbolType.TRISTATE && member.type != SymbolType.TRISTATE) {
                    node.prompt.condition = Exprs.and(
                            node.prompt.condition, new Expr.Comparison(choice, Expr.Operator.EQUAL, Exprs.YES));
                }
            }
        }
    }
}
