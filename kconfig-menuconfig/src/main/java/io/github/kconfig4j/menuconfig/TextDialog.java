package io.github.kconfig4j.menuconfig;

import java.util.List;

/** A text to read. */
final class TextDialog implements Dialog {
    private final View view;

    TextDialog(String title, List<String> lines) {
        view = new View(
                title,
                null,
                lines.isEmpty() ? List.of("None.") : lines,
                -1,
                new Scroll(),
                List.of(),
                "Arrows scroll  Esc back");
    }

    @Override
    public View view() {
        return view;
    }

    @Override
    public boolean press(Key key, Editor editor) {
        view.scroll().press(key);
        return key.equals(Key.ENTER)
                || key.equals(Key.LEFT)
                || key.name().equals("q")
                || key.name().equals("?");
    }
}
