package io.github.kconfig4j.diagnostic.text;

/** Escaping for the formats that spell all else as Java does: Java itself, JSON and properties. */
public final class AsciiEscapes {
    private AsciiEscapes() {}

    /** A string literal in ASCII that Java and JSON read alike. */
    public static String javaOrJson(String text) {
        return '"' + ascii(text, "\"\\") + '"';
    }

    /** One line of a properties file, in ASCII. */
    public static String property(String key, String value) {
        return propertyKey(key) + "=" + propertyValue(value) + "\n";
    }

    private static String propertyKey(String text) {
        return ascii(text, "\\ =:#!");
    }

    private static String propertyValue(String text) {
        return (text.startsWith(" ") ? "\\" : "") + ascii(text, "\\");
    }

    public static boolean isPlain(String text, String special) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean inName = (c >= 'A' && c <= 'Z') || c == '_';
            if (!inName && (c < ' ' || c > '~' || special.indexOf(c) >= 0)) {
                return false;
            }
        }
        return true;
    }

    private static String ascii(String raw, String special) {
        if (isPlain(raw, special)) {
            return raw;
        }
        String text = Text.readable(raw);
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (special.indexOf(c) >= 0) {
                out.append('\\').append(c);
            } else if (c == '\n' || c == '\r' || c == '\t') {
                // javac would read a Unicode escape of a line break as the line's end.
                out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else if (c < ' ' || c > '~') {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
