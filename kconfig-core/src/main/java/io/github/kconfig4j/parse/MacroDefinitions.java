package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.macro.Macros;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the statements that define variables and functions. */
final class MacroDefinitions {
    private final Tree tree;
    private final Macros macros;

    /** A bare {@code macro NAME}, whose body is on the next line. */
    private @Nullable Line awaitingBody;

    MacroDefinitions(Tree tree, Macros macros) {
        this.tree = tree;
        this.macros = macros;
    }

    /** Returns whether the line was a definition. If it turned {@code entry} into a function, that entry is gone. */
    boolean parse(Line line, @Nullable Node entry) {
        Token first = line.raw(0);
        if (awaitingBody != null && first.keyword() != null && first.keyword().type != null) {
            String name = awaitingBody.raw(1).text();
            awaitingBody = null;
            defineUnconditional(name, line);
            return true;
        }
        finishFile();
        if (line.raw(1).kind() == Token.Kind.ASSIGN && first.isOperand()) {
            line.require(tree.rules, Switch.MACROS, first, "a variable");
            macros.assign(
                    line.name("a variable's name"),
                    line.raw(1).text(),
                    line.raw(2).text(),
                    new TokenSite(line.file, line.raw(2)));
            return true;
        } else if (!tree.rules.has(Switch.DRAFT_MACROS)) {
            return false;
        } else if (entry != null && isBody(line, entry)) {
            TreeSymbol symbol = (TreeSymbol) requireNonNull(entry.item);
            defineUnconditional(symbol.name, line);
            tree.nodes.remove(tree.nodes.size() - 1);
            tree.defined.remove(tree.defined.size() - 1);
            symbol.nodes = List.of();
            symbol.type = SymbolType.UNKNOWN;
            return true;
        } else if (first.keyword() == Keyword.MACRO) {
            macro(line);
            return true;
        }
        return false;
    }

    /** Reports a {@code macro NAME} that got no body. */
    void finishFile() {
        Line unfinished = awaitingBody;
        awaitingBody = null;
        if (unfinished != null) {
            throw unfinished.syntax(
                    unfinished.raw(1), "the macro " + unfinished.raw(1).describe() + " has no body");
        }
    }

    /** {@code "macro" word [ body ]} */
    private void macro(Line line) {
        if (line.raw(1).kind() != Token.Kind.WORD) {
            throw line.syntax(
                    line.raw(1),
                    "expected the macro's name, but found " + line.raw(1).describe());
        } else if (line.raw(2).kind() == Token.Kind.END) {
            awaitingBody = line;
        } else {
            define(line.raw(1).text(), line, 2);
        }
    }

    /** Whether this line, in an entry that is so far only {@code config NAME} and {@code string}, makes it a function. */
    private static boolean isBody(Line line, Node entry) {
        Token first = line.raw(0);
        if ((first.keyword() != Keyword.MACRO && first.keyword() != Keyword.DEFAULT)
                || !(entry.item instanceof TreeSymbol symbol)
                || symbol.type != SymbolType.STRING
                || symbol.nodes.size() != 1
                || !entry.properties.isEmpty()) {
            return false;
        } else if (first.keyword() == Keyword.DEFAULT) {
            return line.rawText(1).contains("$(1)");
        }
        return line.raw(1).kind() != Token.Kind.WORD
                || line.file.location(first.line(), first.start()).column()
                        > entry.location().column();
    }

    private void defineUnconditional(String name, Line line) {
        if (line.rawHas(token -> token.keyword() == Keyword.IF)) {
            throw line.syntax(
                    line.raw(0),
                    "the macro '" + name + "' cannot have a condition: it is expanded before any symbol has a value");
        }
        define(name, line, 1);
    }

    private void define(String name, Line line, int firstToken) {
        Token token = line.raw(firstToken);
        String body = line.rawText(firstToken);
        boolean quoted = Line.isString(token)
                && body.length() > 1
                && body.equals(Text.decode(line.file.bytes, token.start(), token.end()))
                && body.endsWith(body.substring(0, 1));
        macros.defineDraft(
                name,
                quoted ? unescapeOutsideCalls(body.substring(1, body.length() - 1)) : body,
                new TokenSite(line.file, token));
    }

    /** As in any string, a backslash inside a call is left for the command. */
    private static String unescapeOutsideCalls(String text) {
        StringBuilder out = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' && (depth > 0 || text.startsWith("$", i - 1)) ? 1 : c == ')' && depth > 0 ? -1 : 0;
            out.append(c == '\\' && depth == 0 && i + 1 < text.length() ? text.charAt(++i) : c);
        }
        return out.toString();
    }
}
