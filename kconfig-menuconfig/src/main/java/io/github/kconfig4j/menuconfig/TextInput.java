package io.github.kconfig4j.menuconfig;

/** A line of text being typed. */
final class TextInput {
    private final StringBuilder text;
    private int cursor;

    TextInput(String start) {
        text = new StringBuilder(start);
        cursor = start.length();
    }

    String text() {
        return text.toString();
    }

    int cursor() {
        return cursor;
    }

    void press(Key key) {
        int before = cursor == 0 ? 0 : text.offsetByCodePoints(cursor, -1);
        int after = cursor == text.length() ? cursor : text.offsetByCodePoints(cursor, 1);
        switch (key.name()) {
            case "left" -> cursor = before;
            case "right" -> cursor = after;
            case "home" -> cursor = 0;
            case "end" -> cursor = text.length();
            case "backspace" -> replace(before, cursor, "");
            case "delete" -> replace(cursor, after, "");
            case "clear" -> replace(0, text.length(), "");
            default -> replace(cursor, cursor, key.text());
        }
    }

    private void replace(int from, int to, String with) {
        text.replace(from, to, with);
        cursor = from + with.length();
    }
}
