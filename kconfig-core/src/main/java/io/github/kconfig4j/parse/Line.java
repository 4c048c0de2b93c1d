package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.macro.Macros;
import io.github.kconfig4j.macro.Value;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.SourceFile;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.parse.Token.Kind;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tokens of one line, as the parser takes them: macros are expanded when reached, and vanish if empty. */
final class Line {
    /** A macro's result in the place of an operand. */
    record Expansion(Value value, TokenSite site) {}

    private static final int MAX_WARNINGS = 3;

    final SourceFile file;
    private final Token[] tokens;
    private final Report report;
    private final @Nullable Macros macros;
    private int at;
    private int warnings;
    private @Nullable Expansion current;
    private @Nullable TokenSite vanished;

    /** With no {@code macros}, a macro is an error. */
    Line(SourceFile file, Token[] tokens, @Nullable Macros macros, Report report) {
        this.file = file;
        this.tokens = tokens;
        this.macros = macros;
        this.report = report;
        if (tokens[0].kind() == Kind.TOO_LONG) {
            throw failure("limit", tokens[0], "this line has more tokens than the limit of " + Lexer.MAX_TOKENS);
        }
    }

    /** Returns a token as lexed, or the end. */
    Token raw(int index) {
        return tokens[Math.min(index, tokens.length - 1)];
    }

    /** Counts the tokens as lexed, without the end. */
    int length() {
        return tokens.length - 1;
    }

    Token end() {
        return tokens[tokens.length - 1];
    }

    /** Returns the text as written from a token to the end of the line, without a comment. */
    String rawText(int index) {
        int end = 0;
        for (int i = index; i < tokens.length - 1; i++) {
            end = Math.max(end, tokens[i].end());
        }
        return end == 0 ? "" : Text.decode(file.bytes, raw(index).start(), end).replace("\\\n", "");
    }

    boolean rawHas(Predicate<Token> test) {
        for (Token token : tokens) {
            if (test.test(token)) {
                return true;
            }
        }
        return false;
    }

    Token peek() {
        while (true) {
            Token token = tokens[at];
            if (token.kind() == Kind.WARNING || token.kind() == Kind.IDLE_ESCAPE) {
                reportSkipped(token);
            } else if (current != null || !token.hasMacros() || expand(token)) {
                return token;
            }
            at++;
        }
    }

    Token next() {
        Token token = peek();
        if (token.kind() != Kind.END) {
            at++;
            current = null;
        }
        return token;
    }

    /** Returns what the token at hand expands to, or null if it holds no macro. */
    @Nullable
    Expansion expansion() {
        peek();
        return current;
    }

    /** Takes a word or string, and returns its text. */
    String nextText() {
        Expansion expansion = expansion();
        if (expansion != null && macros != null) {
            macros.late().requireFixed(expansion.value.text(), "a name, a prompt or a path", expansion.site);
        }
        return nextCommand();
    }

    /** Like {@link #nextText}, for text that may use a symbol's value. */
    String nextCommand() {
        Expansion expansion = expansion();
        Token token = next();
        return expansion != null ? expansion.value.text() : token.text();
    }

    boolean skip(Kind kind) {
        if (peek().kind() != kind) {
            return false;
        }
        next();
        return true;
    }

    boolean skip(Keyword keyword) {
        return peek().keyword() == keyword && skip(Kind.WORD);
    }

    String name(String what) {
        if (!peek().isOperand() || isString(peek())) {
            throw expected(what);
        }
        Token token = peek();
        String name = requireKnown(nextText(), token);
        if (name.isEmpty()) {
            throw syntax(token, "expected " + what + ", but " + token.describe() + " expands to nothing");
        }
        return name;
    }

    /** Passes over the statement if a replay cannot tell what name or path it has. */
    String requireKnown(String text, Token token) {
        if (Unknown.isIn(text)) {
            throw new KconfigException(file.warning(
                            Unknown.CODE,
                            token.line(),
                            token.start(),
                            "this statement is passed over, since it rests on a command or variable of which no build has left a record")
                    .withSeverity(Diagnostic.Severity.INFO));
        }
        return text;
    }

    static boolean isString(Token token) {
        return token.kind() == Kind.STRING || token.kind() == Kind.MACRO_STRING;
    }

    void expectEnd() {
        if (peek().kind() != Kind.END) {
            throw expected("the end of the line");
        }
    }

    KconfigException expected(String what) {
        if (vanished != null) {
            return new KconfigException(
                    vanished.error("syntax", "expected " + what + ", but " + vanished.expandsToNothing())
                            .withNotes(List.copyOf(vanished.hints)));
        }
        return syntax(peek(), "expected " + what + ", but found " + peek().describe());
    }

    KconfigException syntax(Token token, String message) {
        return failure("syntax", token, message);
    }

    KconfigException failure(String code, Token token, String message) {
        return new KconfigException(file.error(code, token.line(), token.start(), message));
    }

    void warn(String code, Token token, String message) {
        if (report.wantsWarnings()) {
            report.accept(file.warning(code, token.line(), token.start(), message));
        }
    }

    void require(Rules rules, Switch needed, Token token, String syntax) {
        if (!rules.has(needed)) {
            throw syntax(token, rules.refusal(syntax, needed));
        }
    }

    /** Returns false if the token vanishes. */
    private boolean expand(Token token) {
        if (macros == null) {
            throw syntax(token, "a macro cannot be used here");
        }
        TokenSite site = new TokenSite(file, token);
        Value value = isString(token) ? macros.expandString(token.text(), site) : macros.expandWord(token.text(), site);
        if (at == 0 && !value.isPending()) {
            macros.late().requireFixed(value.text(), "a statement", site);
        }
        if (length() == 1 && Unknown.isIn(value.text())) {
            // Alone on its line, it can only be there for its effect.
            return false;
        }
        boolean staysIfEmpty = isString(token) || (site.alwaysValue && at > 0);
        if (staysIfEmpty
                || (value.isPending() && isNeededOperand())
                || !value.text().isEmpty()) {
            current = new Expansion(value, site);
            return true;
        }
        vanished = site;
        return false;
    }

    /** Whether the line is wrong without the token at hand, so that parsing need not wait to see if it vanishes. */
    private boolean isNeededOperand() {
        if (at == 0) {
            return false;
        }
        Token before = tokens[at - 1];
        Token after = tokens[at + 1];
        boolean opens = switch (before.kind()) {
            case NOT, AND, OR, OPEN, COMPARISON -> true;
            default ->
                before.keyword() == Keyword.IF
                        || before.keyword() == Keyword.ON
                        || before.keyword() == Keyword.DEFAULT
                        || (before.keyword() != null && before.text().startsWith("def_"));
        };
        return opens
                && switch (after.kind()) {
                    case END, AND, OR, CLOSE, COMPARISON -> true;
                    default -> after.keyword() == Keyword.IF;
                };
    }

    private void reportSkipped(Token token) {
        if (token.kind() == Kind.IDLE_ESCAPE) {
            SourceFile place = file;
            report.remarks.add(() -> place.warning(
                    "idle-escape",
                    token.line(),
                    token.start(),
                    "this backslash does nothing and is dropped; write two to keep one"));
        } else if (++warnings <= MAX_WARNINGS) {
            warn("ignored-text", token, token.text());
        }
    }
}
