package io.github.kconfig4j.diagnostic.text;

/** What a command or variable gives in a replay that has no record of it. It travels through macros like any text. */
public final class Unknown {
    /** A lone high surrogate, which no decoded text holds. */
    public static final String TEXT = "\uDBFE";

    /** The code of the note on a statement that a replay passes over, since a name or path in it is unknown. */
    public static final String CODE = "unanswered";

    private Unknown() {}

    public static boolean isIn(String text) {
        for (int at = text.indexOf(TEXT); at >= 0; at = text.indexOf(TEXT, at + 1)) {
            if (text.codePointAt(at) == TEXT.charAt(0)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the text for a person to read. */
    public static String shown(String text) {
        return isIn(text) ? text.replace(TEXT, "<unknown>") : text;
    }
}
