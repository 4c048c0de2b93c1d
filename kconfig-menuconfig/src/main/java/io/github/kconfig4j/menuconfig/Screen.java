package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Draws an editor: a title, the menu or a dialog, a pane of details, a status line and the keys. */
final class Screen {
    private static final int MIN_COLUMNS = 24;
    private static final int MIN_ROWS = 9;
    private static final int FRAME_ROWS = 4;
    private static final int MAX_TEXT_ROWS = 20_000;
    private static final String KEYS =
            "Space change  ? help  / search  z hidden  f fix  u undo  s save  q quit  k keys";
    private static final AttributedStyle PLAIN = AttributedStyle.DEFAULT;

    private final Editor editor;
    private final boolean unicode;
    private final AttributedStyle bar;
    private final AttributedStyle accent;
    private final AttributedStyle alert;
    private final List<AttributedString> out = new ArrayList<>();
    private int columns;

    /** The first row shown of the list last drawn. It moves only when the cursor would leave the view. */
    private int top;

    Screen(Editor editor, boolean colors) {
        this(editor, colors, TerminalLocale.isUtf8());
    }

    Screen(Editor editor, boolean colors, boolean unicode) {
        this.editor = editor;
        this.unicode = unicode;
        bar = colors
                ? PLAIN.background(AttributedStyle.BLUE)
                        .foreground(AttributedStyle.WHITE + AttributedStyle.BRIGHT)
                        .bold()
                : PLAIN.inverse().bold();
        accent = colors ? PLAIN.foreground(AttributedStyle.CYAN) : PLAIN;
        alert = colors ? PLAIN.foreground(AttributedStyle.YELLOW).bold() : PLAIN.bold();
    }

    List<AttributedString> draw(int width, int rows) {
        // Writing the last column makes some terminals wrap.
        columns = Math.max(0, width - 1);
        out.clear();
        if (width < MIN_COLUMNS || rows < MIN_ROWS) {
            add("Window too small", PLAIN);
            return new ArrayList<>(out);
        }
        int changes = editor.document.changeCount();
        String unsaved = changes == 0 ? "" : " " + changes + " unsaved ";
        add(Cells.fit(" " + Labels.title(editor.browser.menus().get(0)), columns - unsaved.length()) + unsaved, bar);
        Dialog.View view = editor.dialog().map(Dialog::view).orElse(null);
        if (view == null) {
            menu(rows - FRAME_ROWS);
        } else {
            dialog(view, rows - FRAME_ROWS);
        }
        padTo(rows - 2);
        add(" " + editor.status(), alert);
        add(view == null ? KEYS : " " + view.keys(), bar);
        return new ArrayList<>(out);
    }

    private void menu(int height) {
        Browser browser = editor.browser;
        Configuration config = editor.document.config();
        add(
                " " + (browser.menus().size() == 1 ? "Top menu" : Labels.path(browser.menus()))
                        + (browser.showsHidden() ? "  (hidden entries shown)" : ""),
                accent.bold());
        int pane = height * 9 / 20;
        List<Browser.Row> rows = browser.rows();
        list(
                rows.size(),
                browser.cursor(),
                height - pane,
                i -> Labels.row(rows.get(i), config),
                i -> rows.get(i).hidden() ? PLAIN.faint() : PLAIN);
        if (rows.isEmpty()) {
            out.set(2, line("  Nothing here is visible. z shows the hidden entries.", PLAIN.faint()));
        }
        rule(rows.isEmpty() ? "" : (browser.cursor() + 1) + "/" + rows.size());
        browser.current().ifPresent(node -> {
            List<String> help = Cells.wrap(Labels.helpOrContents(node, config), columns - 2, pane);
            // The reason gets at least half of the pane, and whatever the help leaves.
            List<String> why =
                    Cells.wrap(Labels.why(node, config), columns - 2, Math.max(pane / 2, pane - 1 - help.size()));
            why.forEach(text -> add(" " + text, accent));
            help.stream().limit(Math.max(0, pane - 1 - why.size())).forEach(text -> add(" " + text, PLAIN));
        });
    }

    private void dialog(Dialog.View view, int fullHeight) {
        add(" " + view.title(), accent.bold());
        int height = fullHeight;
        if (view.input() != null) {
            input(view.input());
            height--;
        }
        if (view.selected() < 0) {
            List<String> lines = Cells.wrap(view.lines(), columns - 2, MAX_TEXT_ROWS);
            view.scroll().limit = Math.max(0, lines.size() - height + 1);
            int first = Math.min(view.scroll().first, view.scroll().limit);
            lines.stream().skip(first).limit(height - 1L).forEach(text -> add(" " + text, PLAIN));
            if (first < view.scroll().limit) {
                add(" (more below)", PLAIN.faint());
            }
            return;
        }
        int pane = height * 2 / 5;
        list(view.lines().size(), view.selected(), height - pane, view.lines()::get, i -> PLAIN);
        rule(
                view.lines().isEmpty()
                        ? ""
                        : (view.selected() + 1) + "/" + view.lines().size());
        Cells.wrap(view.detail(), columns - 2, pane - 1).forEach(text -> add(" " + text, accent));
    }

    private void input(TextInput input) {
        String before = Cells.clean(input.text().substring(Math.max(0, input.cursor() - 2 * columns), input.cursor()));
        while (Cells.width(before) > columns - 8) {
            before = before.substring(before.offsetByCodePoints(0, 1));
        }
        String after = Cells.clean(input.text().substring(input.cursor())) + " ";
        int caretEnd = after.offsetByCodePoints(0, 1);
        String caret = after.substring(0, caretEnd);
        out.add(new AttributedStringBuilder()
                .append(" > " + before)
                .styled(PLAIN.inverse(), caret)
                .append(Cells.fit(after.substring(caretEnd), columns - 3 - Cells.width(before + caret)))
                .toAttributedString());
    }

    private void list(int size, int cursor, int height, IntFunction<String> text, IntFunction<AttributedStyle> style) {
        top = Math.max(0, Math.min(Math.min(Math.max(top, cursor - height + 1), cursor), size - height));
        int end = out.size() + height;
        for (int i = top; i < Math.min(size, top + height); i++) {
            add((i == cursor ? "> " : "  ") + text.apply(i), i == cursor ? PLAIN.inverse() : style.apply(i));
        }
        padTo(end);
    }

    private void rule(String label) {
        String dash = unicode ? "━" : "-";
        String end = label.isEmpty() ? "" : " " + label + " " + dash.repeat(2);
        add(dash.repeat(Math.max(0, columns - end.length())) + end, PLAIN.faint());
    }

    private void padTo(int rows) {
        while (out.size() < rows) {
            add("", PLAIN);
        }
    }

    private void add(String text, AttributedStyle style) {
        out.add(line(text, style));
    }

    private AttributedString line(String text, AttributedStyle style) {
        return new AttributedString(unicode ? Cells.fit(text, columns) : Cells.ascii(Cells.fit(text, columns)), style);
    }
}
