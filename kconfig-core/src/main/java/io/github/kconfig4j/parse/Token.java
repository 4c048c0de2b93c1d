package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.text.Text;
import org.jspecify.annotations.Nullable;

/** A piece of a line, with its macros not yet expanded. {@code start} and {@code end} are offsets in the file. */
record Token(Token.Kind kind, String text, @Nullable Keyword keyword, int line, int start, int end) {
    enum Kind {
        WORD,
        /** A word that holds {@code $}. */
        MACRO_WORD,
        STRING,
        /** A string that holds {@code $(}. Its text keeps its backslashes. */
        MACRO_STRING,
        NOT,
        AND,
        OR,
        OPEN,
        CLOSE,
        COMPARISON,
        /** {@code =}, {@code :=} or {@code +=} after a line's first word. The rest of the line follows as a string. */
        ASSIGN,
        /** Something that the lexer skipped; the text is the warning. */
        WARNING,
        /** A backslash that does nothing. */
        IDLE_ESCAPE,
        /** The line is too long to read. */
        TOO_LONG,
        /** Ends every line. After {@code help}, its offsets are those of the help text. */
        END
    }

    boolean isOperand() {
        return (kind == Kind.WORD && keyword != Keyword.IF)
                || kind == Kind.STRING
                || kind == Kind.MACRO_WORD
                || kind == Kind.MACRO_STRING;
    }

    boolean hasMacros() {
        return kind == Kind.MACRO_WORD || kind == Kind.MACRO_STRING;
    }

    String describe() {
        return switch (kind) {
            case END -> "the end of the line";
            case STRING, MACRO_STRING -> '"' + Text.abbreviate(text, 60) + '"';
            default -> "'" + Text.abbreviate(text, 60) + "'";
        };
    }
}
