package io.github.kconfig4j.eval;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells what each step of an evaluation needs before it. Steps are numbered: items, then picks, then two for each block. */
final class DependencyGraph {
    /** Hears of the parts of one {@link Edge}. */
    interface Edges {
        void add(int step, Edge.Use use, @Nullable Node entry, @Nullable Property cause);
    }

    private final Tree tree;
    private final Edges edges;
    private final int items;
    private final boolean choiceModes;

    DependencyGraph(Tree tree, Edges edges) {
        this.tree = tree;
        this.edges = edges;
        items = tree.items.size();
        choiceModes = tree.rules.has(Switch.CHOICE_MODES);
    }

    int size() {
        return 2 * items + 2 * tree.blocks.size();
    }

    /** Returns null for a number that stands for nothing: the pick of a symbol. */
    @Nullable
    Step step(int number) {
        if (number >= 2 * items) {
            return new Step(
                    number % 2 == 0 ? Step.Kind.INHERITED : Step.Kind.PROMPT_LIMIT,
                    tree.blocks.get(number / 2 - items));
        }
        Item item = tree.items.get(number % items);
        if (item instanceof TreeChoice) {
            return number >= items
                    ? new Step(Step.Kind.PICK, item)
                    : choiceModes ? new Step(Step.Kind.MODE, item) : null;
        }
        return number < items ? new Step(Step.Kind.SYMBOL, item) : null;
    }

    void listNeeds(Step step) {
        switch (step.kind) {
            case SYMBOL -> symbol((TreeSymbol) step.item());
            case INHERITED -> {
                Item choice = step.block().item;
                if (choiceModes && choice != null) {
                    edges.add(choice.id, Edge.Use.VALUE, null, null);
                } else {
                    dependency(step.block());
                }
            }
            case PROMPT_LIMIT -> {
                conditions(step.block(), Property.Kind.VISIBLE);
                enclosing(step.block(), 1);
            }
            case MODE -> visibility(step.item());
            case PICK -> pick((TreeChoice) step.item());
            case DRAFT -> throw new IllegalArgumentException("a draft is no part of the graph");
        }
    }

    private void symbol(TreeSymbol symbol) {
        if (symbol.choice != null) {
            edges.add(items + symbol.choice.id, Edge.Use.VALUE, null, null);
        }
        visibility(symbol);
        for (int i = 0; i < symbol.defaults.size(); i++) {
            Property property = symbol.defaults.get(i);
            expression(property.condition, property, Edge.Use.CONDITION);
            expression(property.value, property, Edge.Use.VALUE);
            if (property.target != null) {
                dependency(property.node);
            }
        }
        pushes(symbol.selectedBy);
        pushes(symbol.impliedBy);
        // Last, so that all else is known where a bound leads back here.
        for (int i = 0; i < symbol.ranges.size(); i++) {
            Property property = symbol.ranges.get(i);
            expression(property.condition, property, Edge.Use.CONDITION);
            expression(property.value, property, Edge.Use.BOUND);
            expression(property.high, property, Edge.Use.BOUND);
        }
    }

    private void pushes(List<Property> properties) {
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            edges.add(property.owner().id, Edge.Use.SOURCE, property.node, property);
            if (property.owner().nodes.size() > 1) {
                // The owner's own step may have gone without this entry.
                dependency(property.node);
            }
            expression(property.condition, property, Edge.Use.CONDITION);
        }
    }

    private void pick(TreeChoice choice) {
        if (choiceModes) {
            edges.add(choice.id, Edge.Use.VALUE, null, null);
        }
        for (Node node : choice.nodes) {
            edges.add(2 * items + 2 * node.blockIndex, Edge.Use.VALUE, null, null);
        }
        for (Property property : choice.defaults) {
            expression(property.condition, property, Edge.Use.CONDITION);
            if (property.value instanceof TreeSymbol outsider && outsider.choice != choice) {
                visibility(outsider);
            }
        }
        for (TreeSymbol member : choice.members) {
            visibility(member);
        }
    }

    private void visibility(Item item) {
        for (int i = 0; i < item.nodes.size(); i++) {
            Node node = item.nodes.get(i);
            dependency(node);
            if (node.prompt != null) {
                expression(node.prompt.condition, node.prompt, Edge.Use.CONDITION);
                enclosing(node, 1);
            }
        }
    }

    private void dependency(Node node) {
        if (node.ownDependency != null) {
            conditions(node, Property.Kind.DEPENDS);
        }
        enclosing(node, 0);
    }

    private void enclosing(Node node, int which) {
        if (node.block != null) {
            edges.add(2 * items + 2 * node.block.blockIndex + which, Edge.Use.CONDITION, node, null);
        }
    }

    private void conditions(Node node, Property.Kind kind) {
        for (int i = 0; i < node.properties.size(); i++) {
            Property property = node.properties.get(i);
            if (property.kind == kind) {
                expression(property.condition, property, Edge.Use.CONDITION);
            }
        }
    }

    private void expression(@Nullable Expr expr, Property cause, Edge.Use use) {
        if (expr instanceof Item item) {
            edges.add(item.id, use, cause.node, cause);
        } else if (expr instanceof Expr.Constant constant) {
            // A probe cannot make do without a value, as a range's bound can.
            if (constant.commands() instanceof LateOperand late) {
                late.reads.forEach(read -> edges.add(read.id, Edge.Use.VALUE, cause.node, cause));
            }
        } else if (expr != null) {
            List<Expr> operands = expr.operands();
            for (int i = 0; i < operands.size(); i++) {
                expression(operands.get(i), cause, use);
            }
        }
    }
}
