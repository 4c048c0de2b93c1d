package io.github.kconfig4j.model;

import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.model.tree.Numbers;
import java.util.List;
import java.util.Optional;

/** An expression. {@code toString()} gives it in Kconfig's syntax. */
public sealed interface Expr permits Symbol, Choice, Expr.Constant, Expr.Not, Expr.And, Expr.Or, Expr.Comparison {
    /** Returns the expressions directly inside this one; none for a symbol, a choice or a constant. */
    default List<Expr> operands() {
        return List.of();
    }

    /**
     * Quoted text, one of y, m and n, or a macro's result.
     *
     * @param text the value
     * @param commands the commands that produced it, if any
     */
    record Constant(String text, List<String> commands) implements Expr {
        /** Copies the list. */
        public Constant {
            commands = commands instanceof LateOperand ? commands : List.copyOf(commands);
        }

        /**
         * Returns the probe, if this is an operand that uses {@code $(value NAME)}. Then {@link #text()} is the operand as
         * written, and only {@link io.github.kconfig4j.Configuration#text} gives its value.
         */
        public Optional<OptionProbe> optionProbe() {
            return Optional.ofNullable(LateOperand.of(this));
        }

        /** Returns {@code TRISTATE} for y, m and n, else {@code UNKNOWN}. */
        public SymbolType type() {
            return text.length() == 1 && "ymn".contains(text) ? SymbolType.TRISTATE : SymbolType.UNKNOWN;
        }

        @Override
        public String toString() {
            return ExprPrinter.print(this);
        }
    }

    /**
     * Swaps y and n, and keeps m.
     *
     * @param operand what is negated
     */
    record Not(Expr operand) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public String toString() {
            return ExprPrinter.print(this);
        }
    }

    /**
     * The least of its operands.
     *
     * @param operands in the order written
     */
    record And(List<Expr> operands) implements Expr {
        /** Copies the list. */
        public And {
            operands = List.copyOf(operands);
        }

        @Override
        public String toString() {
            return ExprPrinter.print(this);
        }
    }

    /**
     * The greatest of its operands.
     *
     * @param operands in the order written
     */
    record Or(List<Expr> operands) implements Expr {
        /** Copies the list. */
        public Or {
            operands = List.copyOf(operands);
        }

        @Override
        public String toString() {
            return ExprPrinter.print(this);
        }
    }

    /**
     * Compares two values, as numbers where both read as numbers, else as text.
     *
     * @param left a symbol or a constant
     * @param operator the test
     * @param right a symbol or a constant
     */
    record Comparison(Expr left, Operator operator, Expr right) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        /** Returns whether the test holds where the operands have these values. */
        public boolean holds(String leftValue, String rightValue) {
            int order = Numbers.compare(
                    leftValue, Exprs.typeOf(left, leftValue), rightValue, Exprs.typeOf(right, rightValue));
            return switch (operator) {
                case EQUAL -> order == 0;
                case UNEQUAL -> order != 0;
                case LESS -> order < 0;
                case LESS_OR_EQUAL -> order <= 0;
                case GREATER -> order > 0;
                case GREATER_OR_EQUAL -> order >= 0;
            };
        }

        @Override
        public String toString() {
            return ExprPrinter.print(this);
        }
    }

    /** The test of a comparison. */
    enum Operator {
        /** {@code =}. */
        EQUAL("="),
        /** {@code !=}. */
        UNEQUAL("!="),
        /** {@code <}. */
        LESS("<"),
        /** {@code <=}. */
        LESS_OR_EQUAL("<="),
        /** {@code >}. */
        GREATER(">"),
        /** {@code >=}. */
        GREATER_OR_EQUAL(">=");

        private final String spelling;

        Operator(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }
}
