package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.SourceFile;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.Arrays;

/** Parses an expression given as text, over a finished tree, which it leaves unchanged. */
public final class TextExpression implements ExprParser.Leaves {
    private final Tree tree;
    private final String prefix;

    private TextExpression(Tree tree, String prefix) {
        this.tree = tree;
        this.prefix = prefix;
    }

    public static Expr parse(String text, Tree tree, String prefix) {
        // The parenthesis keeps "A = y" from reading as an assignment, and is no part of the excerpt.
        byte[] bytes = Text.encode("(\\\n" + text.replace('\n', ' ').replace('\r', ' '));
        Report report = new Report();
        Token[] lexed = requireNonNull(new Lexer(bytes, tree.rules).nextLine());
        Token[] tokens = Arrays.stream(lexed)
                .skip(lexed.length > 1 ? 1 : 0)
                .map(t -> new Token(t.kind(), t.text(), t.keyword(), 1, t.start(), t.end()))
                .toArray(Token[]::new);
        Line line = new Line(new SourceFile("expression", bytes, null, 0), tokens, null, report);
        Expr expr = new ExprParser(new TextExpression(tree, prefix)).expression(line);
        line.expectEnd();
        if (!report.diagnostics().isEmpty()) {
            throw new KconfigException(report.diagnostics().get(0).withSeverity(Diagnostic.Severity.ERROR));
        }
        return expr;
    }

    @Override
    public Expr symbol(String name, Line line, Token token) {
        TreeSymbol symbol = tree.find(name, prefix);
        if (symbol != null) {
            return symbol;
        } else if (Numbers.parse(name, 0, true).isPresent()
                || Numbers.parse(name, 10, true).isPresent()) {
            return Exprs.constant(name);
        }
        throw line.failure("unknown-symbol", token, "unknown symbol " + name + tree.didYouMean(name));
    }

    @Override
    public Expr expansion(Line.Expansion expansion) {
        throw new IllegalStateException("A line without macros has no expansion");
    }
}
