package io.github.kconfig4j.model;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.tree.Numbers;
import java.util.List;

/** Writes an expression in Kconfig's syntax, with no more parentheses than it needs. */
final class ExprPrinter {
    private static final int OR = 0;
    private static final int AND = 1;
    private static final int NOT = 2;

    private final StringBuilder out = new StringBuilder();

    private ExprPrinter() {}

    static String print(Expr expr) {
        ExprPrinter printer = new ExprPrinter();
        printer.append(expr, OR);
        return Text.readable(printer.out.toString());
    }

    private void append(Expr expr, int within) {
        if (expr instanceof Expr.Constant constant) {
            String text = constant.text();
            boolean bare =
                    constant.type().isLogical() || Numbers.parse(text, 0, false).isPresent();
            bare |= constant.optionProbe().isPresent() && text.startsWith("$(") && text.endsWith(")");
            out.append(bare ? text : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        } else if (expr instanceof Expr.Not not) {
            out.append('!');
            append(not.operand(), NOT);
        } else if (expr instanceof Expr.And and) {
            join(and.operands(), " && ", AND, within);
        } else if (expr instanceof Expr.Or or) {
            join(or.operands(), " || ", OR, within);
        } else if (expr instanceof Expr.Comparison comparison) {
            join(List.of(comparison.left(), comparison.right()), " " + comparison.operator() + " ", AND, within);
        } else {
            out.append(expr);
        }
    }

    private void join(List<Expr> operands, String separator, int precedence, int within) {
        out.append(within > precedence ? "(" : "");
        for (int i = 0; i < operands.size(); i++) {
            out.append(i == 0 ? "" : separator);
            append(operands.get(i), precedence);
        }
        out.append(within > precedence ? ")" : "");
    }
}
