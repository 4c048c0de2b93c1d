package io.github.kconfig4j.menuconfig;

import java.util.Locale;

/** A key: one that types {@code text}, or a named one. */
record Key(String name, String text) {
    static final Key UP = named("up");
    static final Key DOWN = named("down");
    static final Key LEFT = named("left");
    static final Key RIGHT = named("right");
    static final Key PAGE_UP = named("page-up");
    static final Key PAGE_DOWN = named("page-down");
    static final Key HOME = named("home");
    static final Key END = named("end");
    static final Key ENTER = named("enter");
    static final Key ESCAPE = named("escape");
    static final Key BACKSPACE = named("backspace");
    static final Key DELETE = named("delete");
    static final Key CLEAR = named("clear");
    static final Key INTERRUPT = named("interrupt");

    private static final int PAGE = 10;

    static Key named(String name) {
        return new Key(name, "");
    }

    static Key typing(String text) {
        return new Key(text.toLowerCase(Locale.ROOT), text);
    }

    /** Returns where this key moves a cursor in a list; any other key leaves it. */
    int move(int cursor, int size) {
        int moved = switch (name) {
            case "up" -> cursor - 1;
            case "down" -> cursor + 1;
            case "page-up" -> cursor - PAGE;
            case "page-down" -> cursor + PAGE;
            case "home" -> 0;
            case "end" -> size - 1;
            default -> cursor;
        };
        return Math.max(0, Math.min(moved, size - 1));
    }
}
