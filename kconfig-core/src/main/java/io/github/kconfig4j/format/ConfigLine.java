package io.github.kconfig4j.format;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * One line of a configuration file, taken apart as a person would read it.
 *
 * @param name as written, with its prefix
 * @param value what follows the equals sign; null for "is not set"
 */
record ConfigLine(String name, @Nullable String value, ConfigLine.Shape shape) {
    enum Shape {
        /** As conf writes it. */
        TIDY,
        /** "is not set" with blanks or a comment after it, which of conf's versions only the older ones read. */
        TRAILING_COMMENT,
        /** "is not set" that goes on as a sentence: perhaps a value, perhaps a remark. */
        TRAILING_WORDS,
        /** Clear to a person, but conf would not read it. */
        UNTIDY,
        /** {@code #CONFIG_X is not set}: perhaps a value, perhaps commented out. */
        AMBIGUOUS,
        UNREADABLE
    }

    private static final String NOT_SET = "is not set";

    /** Returns null for a blank line or a comment. */
    static @Nullable ConfigLine parse(String line) {
        String text = line.stripLeading();
        if (text.isEmpty()) {
            return null;
        } else if (text.charAt(0) == '#') {
            return notSet(line, text);
        }
        if (text.startsWith("export ") || text.startsWith("export\t")) {
            text = text.substring("export".length()).stripLeading();
        }
        int equals = text.indexOf('=');
        String name = equals < 0 ? "" : text.substring(0, equals).stripTrailing();
        if (name.isEmpty() || name.indexOf(' ') >= 0) {
            return new ConfigLine(text, null, Shape.UNREADABLE);
        }
        return new ConfigLine(
                name,
                text.substring(equals + 1),
                text.length() == line.length() && name.length() == equals ? Shape.TIDY : Shape.UNTIDY);
    }

    private static @Nullable ConfigLine notSet(String line, String comment) {
        int phrase = comment.indexOf(NOT_SET);
        if (phrase < 0) {
            return nearNotSet(comment);
        }
        String name = comment.substring(1, phrase).strip();
        if (name.isEmpty() || name.indexOf(' ') >= 0 || name.indexOf('#') >= 0) {
            return null;
        }
        String rest = comment.substring(phrase + NOT_SET.length());
        boolean tidyStart = line.startsWith("# ") && phrase == name.length() + 3 && line.charAt(phrase - 1) == ' ';
        if (comment.charAt(1) > ' ') {
            return new ConfigLine(name, null, Shape.AMBIGUOUS);
        } else if (!rest.isBlank() && !rest.stripLeading().startsWith("#")) {
            return tidyStart ? new ConfigLine(name, null, Shape.TRAILING_WORDS) : null;
        } else if (tidyStart) {
            return new ConfigLine(name, null, rest.isEmpty() ? Shape.TIDY : Shape.TRAILING_COMMENT);
        }
        return new ConfigLine(name, null, Shape.UNTIDY);
    }

    /** Finds the phrase with other spacing, and "not set" or "unset" in its place. */
    private static @Nullable ConfigLine nearNotSet(String comment) {
        StringTokenizer words = new StringTokenizer(comment.substring(1));
        String name = words.hasMoreTokens() ? words.nextToken() : "";
        StringJoiner rest = new StringJoiner(" ");
        for (int i = 0; i < 4 && words.hasMoreTokens(); i++) {
            rest.add(words.nextToken());
        }
        if (rest.toString().equals(NOT_SET) && comment.charAt(1) <= ' ') {
            return new ConfigLine(name, null, Shape.UNTIDY);
        }
        return List.of(NOT_SET, "not set", "is unset").contains(rest.toString().toLowerCase(Locale.ROOT))
                ? new ConfigLine(name, null, Shape.AMBIGUOUS)
                : null;
    }
}
