package io.github.kconfig4j.menuconfig;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that takes the place of the menu until it closes. Esc closes any. */
interface Dialog {
    /**
     * What a dialog shows.
     *
     * @param input a line being typed, if any
     * @param lines the body; they are wrapped, unless one can be selected
     * @param selected the selected line, or -1
     * @param scroll the first wrapped line to show, where none can be selected
     */
    record View(
            String title,
            @Nullable TextInput input,
            List<String> lines,
            int selected,
            Scroll scroll,
            List<String> detail,
            String keys) {}

    /** How far a text is scrolled. Only drawing knows how far it can be, and sets the limit. */
    final class Scroll {
        int first;
        int limit = Integer.MAX_VALUE - 1;

        void press(Key key) {
            first = key.move(Math.min(first, limit), limit + 1);
        }
    }

    View view();

    /** Returns whether the dialog is done. */
    boolean press(Key key, Editor editor);
}
