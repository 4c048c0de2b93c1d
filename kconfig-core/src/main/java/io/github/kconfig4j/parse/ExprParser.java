package io.github.kconfig4j.parse;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.parse.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses expressions. */
final class ExprParser {
    private static final int MAX_DEPTH = 256;

    /** Makes the leaves of an expression. */
    interface Leaves {
        Expr symbol(String name, Line line, Token token);

        Expr expansion(Line.Expansion expansion);

        default Expr quoted(String text) {
            return Exprs.constant(text);
        }
    }

    private final Leaves leaves;

    ExprParser(Leaves leaves) {
        this.leaves = leaves;
    }

    Expr expression(Line line) {
        return or(line, 0);
    }

    /** {@code condition = [ "if" or ]} */
    @Nullable
    Expr condition(Line line) {
        return line.skip(Keyword.IF) ? expression(line) : null;
    }

    /** {@code or = and { "||" and }} */
    private Expr or(Line line, int depth) {
        Expr first = and(line, depth);
        if (line.peek().kind() != Kind.OR) {
            return first;
        }
        List<Expr> operands = new ArrayList<>();
        for (operands.add(first); line.skip(Kind.OR); ) {
            operands.add(and(line, depth));
        }
        return new Expr.Or(operands);
    }

    /** {@code and = term { "&&" term }} */
    private Expr and(Line line, int depth) {
        Expr first = term(line, depth);
        if (line.peek().kind() != Kind.AND) {
            return first;
        }
        List<Expr> operands = new ArrayList<>();
        for (operands.add(first); line.skip(Kind.AND); ) {
            operands.add(term(line, depth));
        }
        return new Expr.And(operands);
    }

    /** {@code term = "!" term | "(" or ")" | operand [ comparison operand ]} */
    private Expr term(Line line, int depth) {
        if (depth > MAX_DEPTH) {
            throw line.failure("limit", line.peek(), "this expression nests deeper than the limit of " + MAX_DEPTH);
        } else if (line.skip(Kind.NOT)) {
            return new Expr.Not(term(line, depth + 1));
        } else if (line.skip(Kind.OPEN)) {
            Expr inner = or(line, depth + 1);
            if (!line.skip(Kind.CLOSE)) {
                throw line.expected("')'");
            }
            return inner;
        }
        Expr left = operand(line);
        if (line.peek().kind() != Kind.COMPARISON) {
            return left;
        }
        Expr.Operator operator = switch (line.next().text()) {
            case "=" -> Expr.Operator.EQUAL;
            case "!=" -> Expr.Operator.UNEQUAL;
            case "<" -> Expr.Operator.LESS;
            case "<=" -> Expr.Operator.LESS_OR_EQUAL;
            case ">" -> Expr.Operator.GREATER;
            default -> Expr.Operator.GREATER_OR_EQUAL;
        };
        return new Expr.Comparison(left, operator, operand(line));
    }

    /** {@code operand = word | string} */
    Expr operand(Line line) {
        if (!line.peek().isOperand()) {
            throw line.expected("a symbol or a value");
        }
        Line.Expansion expansion = line.expansion();
        Token token = line.next();
        if (expansion != null) {
            return leaves.expansion(expansion);
        }
        return switch (token.text()) {
            case "y" -> Exprs.YES;
            case "m" -> Exprs.MOD;
            case "n" -> Exprs.NO;
            default ->
                token.kind() == Kind.STRING ? leaves.quoted(token.text()) : leaves.symbol(token.text(), line, token);
        };
    }
}
