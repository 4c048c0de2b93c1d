package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.text.AsciiEscapes;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;

/** The escaping for every output, but those that {@link AsciiEscapes} serves. */
public final class Escapes {
    private Escapes() {}

    /** A string in .config. The format has no way to hold a line break, so those two characters get an escape of ours. */
    public static String config(String text) {
        return '"' + oneLine(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    static String config(String text, Rules rules) {
        return rules.has(Switch.RAW_STRINGS) ? '"' + oneLine(text) + '"' : config(text);
    }

    /** A string in autoconf.h. A raw one is C already, with its own escapes. */
    static String header(String text, Rules rules) {
        return rules.has(Switch.RAW_STRINGS) ? config(text, rules) : c(text, rules.has(Switch.LENIENT_VALUES));
    }

    static String oneLine(String text) {
        return text.replace("\n", "\\x0a").replace("\r", "\\x0d");
    }

    /** A C string literal. conf leaves trigraphs alone, though a strict C compiler would replace them. */
    static String c(String text, boolean breakTrigraphs) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean trigraph = breakTrigraphs
                    && i > 0
                    && text.startsWith("??", i - 1)
                    && i + 1 < text.length()
                    && "=/'()!<>-".indexOf(text.charAt(i + 1)) >= 0;
            if (c == '"' || c == '\\' || trigraph) {
                out.append('\\').append(c);
            } else {
                out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : String.valueOf(c));
            }
        }
        return out.append('"').toString();
    }

    static String cComment(String text) {
        return oneLine(text).replace("*/", "* /").replace("/*", "/ *");
    }

    /** A quoted CMake argument. A semicolon stays as it is: within quotes, a backslash before it would be kept. */
    static String cmake(String text) {
        if (AsciiEscapes.isPlain(text, "\\\"$@")) {
            return '"' + text + '"';
        }
        return '"'
                + Text.readable(text)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("$", "\\$")
                        .replace("@", "\\@")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    /** Appends text to a Javadoc comment, in ASCII, so that it is neither markup nor the comment's end. */
    static void javadoc(String text, String newLine, StringBuilder out) {
        int plainFrom = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&' || c == '@' || c == '\\' || c == '*') {
                int point = text.codePointAt(i);
                boolean shows = !Character.isISOControl(point)
                        && Character.getType(point) != Character.SURROGATE
                        && Character.isDefined(point);
                // A String is copied in bulk, and a range of one is not.
                out.append(text.substring(plainFrom, i)).append(c == '\n' ? newLine : shows ? "&#" + point + ";" : " ");
                i += Character.charCount(point) - 1;
                plainFrom = i + 1;
            }
        }
        out.append(text.substring(plainFrom));
    }
}
