package io.github.kconfig4j.model.tree;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds and walks expressions. A null condition stands for y. */
public final class Exprs {
    public static final Expr.Constant YES = constant("y");
    public static final Expr.Constant MOD = constant("m");
    public static final Expr.Constant NO = constant("n");

    private Exprs() {}

    public static Expr.Constant constant(String text) {
        return new Expr.Constant(text, List.of());
    }

    public static @Nullable Expr and(@Nullable Expr a, @Nullable Expr b) {
        return a == null ? b : b == null ? a : new Expr.And(List.of(a, b));
    }

    public static @Nullable Expr allOf(List<Expr> operands) {
        return operands.isEmpty() ? null : operands.size() == 1 ? operands.get(0) : new Expr.And(operands);
    }

    public static Expr anyOf(List<Expr> operands) {
        return operands.isEmpty() ? NO : operands.size() == 1 ? operands.get(0) : new Expr.Or(operands);
    }

    public static Expr orYes(@Nullable Expr condition) {
        return condition == null ? YES : condition;
    }

    /** Adds the terms that {@code &&} joins at the top of {@code expr}. */
    public static void addConjuncts(@Nullable Expr expr, List<Expr> terms) {
        if (expr instanceof Expr.And and) {
            for (Expr operand : and.operands()) {
                addConjuncts(operand, terms);
            }
        } else if (expr != null) {
            terms.add(expr);
        }
    }

    /** An operand that waited for values compares as its result would, had the tree spelled that out. */
    public static SymbolType typeOf(Expr leaf, String value) {
        return typeOf(LateOperand.of(leaf) == null ? leaf : constant(value));
    }

    public static SymbolType typeOf(Expr leaf) {
        return leaf instanceof Item item ? item.type : ((Expr.Constant) leaf).type();
    }
}
