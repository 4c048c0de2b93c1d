package io.github.kconfig4j.format;

import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Numbers;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the value of an assignment, as conf does and as a person means it. Null stands for no value of that type. */
final class ValueText {
    private ValueText() {}

    /** conf looks at a bool's first letter only, and at a string up to its closing quote. */
    static @Nullable String asConf(String text, SymbolType type, boolean lineEscapes) {
        if (type.isLogical()) {
            char first = text.isEmpty() ? ' ' : text.charAt(0);
            return first == 'y' ? "y" : first == 'n' ? "n" : first == 'm' && type == SymbolType.TRISTATE ? "m" : null;
        } else if (type.isNumeric()) {
            return Numbers.isWellFormed(text, type) ? text : null;
        }
        int end = closingQuote(text);
        return end < 0 ? null : unescape(text.substring(1, end), lineEscapes);
    }

    static @Nullable String asMeant(String text, SymbolType type, boolean lineEscapes) {
        String value = text.strip();
        boolean single = value.startsWith("'");
        int end = single ? value.indexOf('\'', 1) : closingQuote(value);
        if (end > 0 && withoutComment(value.substring(end + 1)).isEmpty()) {
            value = single ? value.substring(1, end) : unescape(value.substring(1, end), lineEscapes);
        } else if (value.startsWith("\"")) {
            return null;
        } else {
            value = withoutComment(text);
        }
        return type == SymbolType.STRING ? value : plain(value, type);
    }

    static boolean isQuoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    }

    /** Reads a value that has no quotes or comment. */
    static @Nullable String plain(String text, SymbolType type) {
        if (type == SymbolType.STRING) {
            return text;
        } else if (type.isNumeric()) {
            return Numbers.isWellFormed(text.strip(), type) ? text.strip() : null;
        }
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "y", "yes" -> "y";
            case "n", "no" -> "n";
            case "m" -> type == SymbolType.TRISTATE ? "m" : null;
            default -> null;
        };
    }

    /** Says why text is no value of the type. */
    static String problem(String text, SymbolType type) {
        String value = withoutComment(text);
        return switch (type) {
            case BOOL -> "a bool takes y or n";
            case TRISTATE -> "a tristate takes y, m or n";
            case HEX -> "a hex symbol takes a hexadecimal number";
            case INT ->
                value.matches("-?0[0-9]+")
                        ? "with its leading zero it could be octal or decimal; write the decimal number without it"
                        : "an int takes a decimal number";
            default -> "a string needs a closing quote, and a backslash before any quote inside";
        };
    }

    private static String withoutComment(String text) {
        for (int hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', hash + 1)) {
            if (hash > 0 && text.charAt(hash - 1) <= ' ') {
                return text.substring(0, hash).strip();
            }
        }
        return text.strip();
    }

    private static int closingQuote(String text) {
        for (int i = 1; text.startsWith("\"") && i < text.length(); i++) {
            if (text.charAt(i) == '"') {
                return i;
            } else if (text.charAt(i) == '\\') {
                i++;
            }
        }
        return -1;
    }

    private static String unescape(String content, boolean lineEscapes) {
        if (content.indexOf('\\') < 0) {
            return content;
        }
        StringBuilder out = new StringBuilder(content.length());
        for (int i = 0; i < content.length(); i++) {
            if (lineEscapes && (content.startsWith("\\x0a", i) || content.startsWith("\\x0d", i))) {
                i += 3;
                out.append(content.charAt(i) == 'a' ? '\n' : '\r');
            } else {
                out.append(content.charAt(content.charAt(i) == '\\' ? ++i : i));
            }
        }
        return out.toString();
    }
}
