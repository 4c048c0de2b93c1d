package io.github.kconfig4j.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.SourceFile;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.parse.Token.Kind;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a file's bytes into lines of tokens. It depends on nothing but the bytes, so any thread can run it early. */
final class Lexer {
    static final int MAX_TOKENS = 200_000;

    private static final Pattern DECORATED_HELP = Pattern.compile("[- \\t]*+help[- \\t]*+");

    private final byte[] bytes;
    private final Rules rules;
    private final boolean macros;
    private final boolean pathsAreWords;
    private Token[] tokens = new Token[16];
    private int count;
    private int at;
    private int line = 1;

    Lexer(byte[] bytes, Rules rules) {
        this.bytes = bytes;
        this.rules = rules;
        macros = rules.has(Switch.MACROS);
        pathsAreWords = rules.has(Switch.BARE_STRINGS);
    }

    /** Returns the next line that holds a token, with continued lines joined, or null at the end. */
    Token @Nullable [] nextLine() {
        count = 0;
        while (at < bytes.length && (bytes[at] != '\n' || count == 0)) {
            if (count == MAX_TOKENS) {
                Token tooLong = new Token(Kind.TOO_LONG, "", null, line, at, at);
                at = bytes.length;
                return new Token[] {tooLong};
            }
            readToken(bytes[at]);
        }
        if (count == 0) {
            return null;
        }
        Keyword first = tokens[0].keyword();
        int endLine = line;
        int start = at;
        if ((first == Keyword.HELP || first == Keyword.DASHED_HELP)
                && (count == 1 || tokens[1].kind() != Kind.ASSIGN)) {
            skipHelp();
        }
        add(new Token(Kind.END, "", null, endLine, start, at));
        Token[] finished = new Token[count];
        System.arraycopy(tokens, 0, finished, 0, count);
        return finished;
    }

    private void readToken(byte c) {
        switch (c) {
            case ' ', '\t' -> at++;
            case '\n' -> {
                at++;
                line++;
            }
            case '#' -> at = SourceFile.lineEnd(bytes, at);
            case '"', '\'' -> string(c);
            case '(' -> operator(Kind.OPEN, "(");
            case ')' -> operator(Kind.CLOSE, ")");
            case '!' -> operator(follows('=') ? Kind.COMPARISON : Kind.NOT, follows('=') ? "!=" : "!");
            case '<' -> operator(Kind.COMPARISON, follows('=') ? "<=" : "<");
            case '>' -> operator(Kind.COMPARISON, follows('=') ? ">=" : ">");
            case '=' -> equalsSign("=");
            default -> {
                if (count == 0 && (c == '-' || c == 'h') && skipDecoratedHelp()) {
                    return;
                } else if (isWordByte(c) || c == '$') {
                    word();
                } else if ((c == '&' || c == '|') && follows(c)) {
                    operator(c == '&' ? Kind.AND : Kind.OR, c == '&' ? "&&" : "||");
                } else if ((c == ':' || c == '+') && follows('=')) {
                    equalsSign(c == ':' ? ":=" : "+=");
                } else if (c == '\\' && follows('\n')) {
                    at += 2;
                    line++;
                } else {
                    unsupported();
                }
            }
        }
    }

    private boolean skipDecoratedHelp() {
        int end = SourceFile.lineEnd(bytes, at);
        // The plain word needs no pattern.
        if (!rules.has(Switch.ANY_HELP_SPELLING) || end - at <= "help".length()) {
            return false;
        }
        if (!DECORATED_HELP.matcher(new String(bytes, at, end - at, ISO_8859_1)).matches()) {
            return false;
        }
        add(new Token(Kind.WORD, "help", Keyword.HELP, line, at, end));
        at = end;
        return true;
    }

    private void equalsSign(String spelling) {
        Token first = tokens[0];
        if (count != 1 || (first.kind() != Kind.WORD && first.kind() != Kind.MACRO_WORD)) {
            operator(spelling.equals("=") ? Kind.COMPARISON : Kind.ASSIGN, spelling);
            return;
        }
        operator(Kind.ASSIGN, spelling);
        while (at < bytes.length && (bytes[at] == ' ' || bytes[at] == '\t')) {
            at++;
        }
        int start = at;
        int firstLine = line;
        while (at < bytes.length && bytes[at] != '\n') {
            if (!skipJoin()) {
                at++;
            }
        }
        add(new Token(Kind.STRING, joined(start, at), null, firstLine, start, at));
    }

    private boolean skipJoin() {
        boolean joins = bytes[at] == '\\' && follows('\n') && rules.has(Switch.JOINED_STRINGS);
        at += joins ? 2 : 0;
        line += joins ? 1 : 0;
        return joins;
    }

    private String joined(int start, int end) {
        return Text.decode(bytes, start, end).replace("\\\n", "");
    }

    private void word() {
        int start = at;
        boolean hasDollar = false;
        while (at < bytes.length) {
            if (isWordByte(bytes[at])) {
                at++;
            } else if (bytes[at] == '$') {
                hasDollar = true;
                skipReference(rules.has(Switch.DRAFT_MACROS));
            } else {
                break;
            }
        }
        if (hasDollar) {
            add(new Token(macros ? Kind.MACRO_WORD : Kind.WORD, Text.decode(bytes, start, at), null, line, start, at));
            return;
        }
        Keyword keyword = count == 0 || at - start == 2 ? Keyword.of(bytes, start, at) : null;
        String text = keyword != null ? keyword.spelling : new String(bytes, start, at - start, ISO_8859_1);
        add(new Token(Kind.WORD, text, keyword, line, start, at));
    }

    /** Moves past a dollar sign and the brackets after it, or to the end of the line if they do not close. */
    private void skipReference(boolean braces) {
        byte open = ++at < bytes.length ? bytes[at] : 0;
        if (open != '(' && (open != '{' || !braces)) {
            return;
        }
        int close = open == '(' ? ')' : '}';
        int depth = 0;
        do {
            depth += bytes[at] == open ? 1 : bytes[at] == close ? -1 : 0;
            at++;
        } while (depth > 0 && at < bytes.length && bytes[at] != '\n');
    }

    private void string(byte quote) {
        int start = at++;
        boolean hasMacros = false;
        boolean hasEscapes = false;
        int idleEscape = -1;
        while (at < bytes.length && bytes[at] != quote && bytes[at] != '\n') {
            if (bytes[at] == '$' && macros && follows('(')) {
                hasMacros = true;
                skipReference(false);
            } else if (bytes[at] == '\\' && at + 1 < bytes.length && !follows('\n')) {
                hasEscapes = true;
                idleEscape = idleEscape >= 0 || follows('\\') || follows('"') || follows('\'') || follows('$')
                        ? idleEscape
                        : at;
                at += 2;
            } else if (!skipJoin()) {
                hasEscapes |= bytes[at++] == '\\';
            }
        }
        String text = joined(start + 1, at);
        boolean closed = at < bytes.length && bytes[at] == quote;
        at += closed ? 1 : 0;
        add(new Token(
                hasMacros ? Kind.MACRO_STRING : Kind.STRING,
                hasEscapes && !hasMacros ? unescape(text) : text,
                null,
                line,
                start,
                at));
        if (idleEscape >= 0) {
            add(new Token(Kind.IDLE_ESCAPE, "", null, line, idleEscape, idleEscape));
        }
        if (!closed) {
            add(new Token(
                    Kind.WARNING,
                    "this string lacks its closing quote, so it ends with the line",
                    null,
                    line,
                    start,
                    at));
        }
    }

    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '\\' || ++i < text.length()) {
                plain.append(text.charAt(i));
            }
        }
        return plain.toString();
    }

    private void unsupported() {
        int start = at++;
        while (bytes[start] < 0 && at < bytes.length && bytes[at] < 0) {
            at++;
        }
        String skipped = Text.abbreviate(Text.decode(bytes, start, at), 20);
        String code = bytes[start] < 0
                ? " (U+"
                        + Integer.toHexString(Text.readable(skipped).codePointAt(0))
                                .toUpperCase(Locale.ROOT) + ")"
                : "";
        add(new Token(
                Kind.WARNING, "ignoring the unsupported character '" + skipped + "'" + code, null, line, start, at));
    }

    /**
     * Help text ends before the first line that is indented less than its first. As in conf, the line right after
     * {@code help} belongs to it even if not indented.
     */
    private void skipHelp() {
        int margin = 0;
        boolean swallows = !rules.has(Switch.HELP_NEEDS_INDENT);
        for (; at < bytes.length; swallows = false) {
            int next = at + 1;
            int indent = 0;
            for (; next < bytes.length && (bytes[next] == ' ' || bytes[next] == '\t'); next++) {
                indent = SourceFile.advance(indent, bytes[next]);
            }
            if (next < bytes.length && bytes[next] != '\n') {
                if (indent < margin || (indent == 0 && !swallows)) {
                    return;
                }
                margin = margin == 0 ? indent : margin;
            }
            at = SourceFile.lineEnd(bytes, next);
            line++;
        }
    }

    private boolean isWordByte(byte c) {
        return (c >= 'A' && c <= 'Z')
                || (c >= 'a' && c <= 'z')
                || c == '_'
                || (c >= '0' && c <= '9')
                || c == '-'
                || (pathsAreWords && (c == '/' || c == '.'));
    }

    private boolean follows(int expected) {
        return at + 1 < bytes.length && bytes[at + 1] == expected;
    }

    private void operator(Kind kind, String spelling) {
        add(new Token(kind, spelling, null, line, at, at + spelling.length()));
        at += spelling.length();
    }

    private void add(Token token) {
        if (count == tokens.length) {
            tokens = Arrays.copyOf(tokens, count * 2);
        }
        tokens[count++] = token;
    }
}
