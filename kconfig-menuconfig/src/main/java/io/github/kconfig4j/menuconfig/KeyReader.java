package io.github.kconfig4j.menuconfig;

import java.io.IOException;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/** Turns a terminal's characters into keys. An escape sequence that means nothing here is skipped whole. */
record KeyReader(NonBlockingReader in) {
    /** The rest of a sequence follows its escape at once; a person's next key does not. */
    private static final int SEQUENCE_MILLIS = 25;

    private static final int ESC = 27;

    /** Returns null if no key came in time. */
    @Nullable
    Key read(int millis) throws IOException {
        int c = in.read(millis);
        return switch (c) {
            case NonBlockingReader.READ_EXPIRED -> null;
            case NonBlockingReader.EOF, 3 -> Key.INTERRUPT;
            case '\r', '\n' -> Key.ENTER;
            case '\b', 127 -> Key.BACKSPACE;
            case 21 -> Key.CLEAR;
            case ESC -> sequence();
            default ->
                c < ' '
                        ? null
                        : Key.typing(
                                Character.isHighSurrogate((char) c)
                                        ? "" + (char) c + (char) in.read()
                                        : Character.toString(c));
        };
    }

    private @Nullable Key sequence() throws IOException {
        int introducer = in.peek(SEQUENCE_MILLIS);
        if (introducer != '[' && introducer != 'O') {
            return Key.ESCAPE;
        }
        in.read();
        StringBuilder parameters = new StringBuilder();
        int last;
        while ((last = in.read(SEQUENCE_MILLIS)) >= ' ' && last < '@') {
            parameters.append((char) last);
        }
        return switch (last == '~' ? parameters.toString() : last < 0 ? "" : Character.toString(last)) {
            case "A" -> Key.UP;
            case "B" -> Key.DOWN;
            case "C" -> Key.RIGHT;
            case "D" -> Key.LEFT;
            case "H", "1", "7" -> Key.HOME;
            case "F", "4", "8" -> Key.END;
            case "3" -> Key.DELETE;
            case "5" -> Key.PAGE_UP;
            case "6" -> Key.PAGE_DOWN;
            default -> null;
        };
    }
}
