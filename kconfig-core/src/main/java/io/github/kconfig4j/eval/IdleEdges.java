package io.github.kconfig4j.eval;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeChoice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the needs that a dialect's own program simplifies away before it looks for loops. Each such need cannot change
 * its step's result, so the step may be taken without it.
 */
final class IdleEdges {
    private final Rules rules;

    IdleEdges(Rules rules) {
        this.rules = rules;
    }

    boolean isIdle(Step step, Edge edge, @Nullable Step needed) {
        Node entry = edge.entry();
        Property cause = edge.cause();
        boolean isCondition = edge.use() == Edge.Use.CONDITION;
        if (entry == null || !(isCondition || edge.use() == Edge.Use.SOURCE)) {
            return false;
        }
        Expr condition =
                cause == null || cause.kind == Property.Kind.DEPENDS ? entry.dependency() : cause.fullCondition();
        if (rules.has(Switch.LOOPS_SKIP_DEAD_LINES)) {
            return isDead(entry, cause) || (isCondition && addsNothing(entry, step));
        } else if (!isCondition || needed == null || !rules.has(Switch.LOOPS_SKIP_TAUTOLOGIES)) {
            return false;
        }
        Simplifier simplifier = new Simplifier();
        Expr simple = simplifier.simplify(condition, false);
        return (simplifier.foundTautology || rules.has(Switch.LOOPS_SKIP_CONSTANTS))
                && (needed.isBlock() ? isConstant(simple, "n") : !mentions(simple, needed.item()));
    }

    private static boolean isDead(Node entry, @Nullable Property cause) {
        for (Node node = entry; node != null; node = node.block) {
            for (Property property : node.properties) {
                if ((property == cause || property.kind == Property.Kind.DEPENDS)
                        && isConstant(property.condition, "n")) {
                    return true;
                }
            }
            if (node.block != null && node.block.inherited instanceof TreeChoice) {
                break;
            }
        }
        return false;
    }

    /** Whether an entry gives its symbol only a dependency, which another definition without any makes idle. */
    private static boolean addsNothing(Node entry, Step step) {
        return step.kind == Step.Kind.SYMBOL
                && entry.item == step.item()
                && entry.properties.stream()
                        .noneMatch(property -> property.kind == Property.Kind.PROMPT
                                || property.kind == Property.Kind.DEFAULT
                                || property.kind == Property.Kind.RANGE)
                && (entry.onlyDefaults || step.item().nodes.stream().anyMatch(IdleEdges::isPlain));
    }

    private static boolean isPlain(Node definition) {
        List<Expr> terms = new ArrayList<>();
        Exprs.addConjuncts(definition.fullDependency, terms);
        return !definition.onlyDefaults && terms.stream().allMatch(term -> isConstant(term, "y"));
    }

    private static boolean isConstant(@Nullable Expr expr, String value) {
        return expr instanceof Expr.Constant constant && constant.text().equals(value);
    }

    private static boolean mentions(Expr expr, Item item) {
        return expr instanceof Item leaf
                ? leaf == item
                : expr.operands().stream().anyMatch(operand -> mentions(operand, item));
    }

    /** Moves negations inward, makes {@code X || !X} y for a bool, and drops what a y or n makes idle. */
    private static final class Simplifier {
        boolean foundTautology;

        Expr simplify(Expr expr, boolean negated) {
            if (expr instanceof Expr.Not not) {
                return simplify(not.operand(), !negated);
            } else if (isConstant(expr, "y") || isConstant(expr, "n")) {
                return isConstant(expr, "y") != negated ? Exprs.YES : Exprs.NO;
            } else if (expr instanceof Expr.And || expr instanceof Expr.Or) {
                return join(expr.operands(), expr instanceof Expr.Or != negated, negated);
            } else if (expr instanceof Expr.Comparison test
                    && Exprs.typeOf(test.left()) == SymbolType.BOOL
                    && (test.operator() == Expr.Operator.EQUAL || test.operator() == Expr.Operator.UNEQUAL)
                    && (isConstant(test.right(), "y") || isConstant(test.right(), "n"))) {
                boolean isOn = (test.operator() == Expr.Operator.EQUAL) == isConstant(test.right(), "y");
                return simplify(test.left(), isOn == negated);
            }
            return negated ? new Expr.Not(expr) : expr;
        }

        private Expr join(List<Expr> operands, boolean any, boolean negated) {
            Set<Expr> terms = new LinkedHashSet<>();
            for (Expr operand : operands) {
                Expr term = simplify(operand, negated);
                terms.addAll(
                        (any ? term instanceof Expr.Or : term instanceof Expr.And) ? term.operands() : List.of(term));
            }
            if (any
                    && terms.stream()
                            .anyMatch(term -> term instanceof Item item
                                    && item.type == SymbolType.BOOL
                                    && terms.contains(new Expr.Not(term)))) {
                foundTautology = true;
                return Exprs.YES;
            } else if (terms.contains(any ? Exprs.YES : Exprs.NO)) {
                return any ? Exprs.YES : Exprs.NO;
            }
            terms.remove(any ? Exprs.NO : Exprs.YES);
            return any ? Exprs.anyOf(List.copyOf(terms)) : Exprs.orYes(Exprs.allOf(List.copyOf(terms)));
        }
    }
}
