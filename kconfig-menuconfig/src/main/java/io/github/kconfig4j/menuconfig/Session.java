package io.github.kconfig4j.menuconfig;

import java.io.IOException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.utils.Display;

/** Passes a terminal's keys to an editor, and draws it. */
final class Session {
    /** How often a resize or the solver's answer is looked for while no key comes. */
    private static final int POLL_MILLIS = 100;

    private final FullScreen fullScreen;
    private final Terminal terminal;
    private final Editor editor;
    private final Screen screen;
    private final Display display;

    private Size size = Size.of(80, 24);

    Session(FullScreen fullScreen, Terminal terminal, Editor editor, boolean colors) {
        this.fullScreen = fullScreen;
        this.terminal = terminal;
        this.editor = editor;
        screen = new Screen(editor, colors);
        display = new Display(terminal, true);
    }

    Menuconfig.Ending run(Signals signals) throws IOException {
        KeyReader keys = new KeyReader(terminal.reader());
        boolean stale = true;
        while (!editor.hasEnded()) {
            if (signals.resized.getAndSet(false)) {
                fullScreen.draw(this::resize);
                stale = true;
            }
            if (stale) {
                editor.poll();
                fullScreen.draw(() -> display.update(screen.draw(size.getColumns(), size.getRows()), 0));
            }
            stale = editor.isWaiting();
            Key key = keys.read(POLL_MILLIS);
            if (signals.interrupted.get() || Key.INTERRUPT.equals(key)) {
                return Menuconfig.Ending.INTERRUPTED;
            } else if (key != null) {
                editor.press(key);
                stale = true;
            }
        }
        return editor.document.wasSaved() ? Menuconfig.Ending.SAVED : Menuconfig.Ending.NOT_SAVED;
    }

    private void resize() {
        Size reported = terminal.getSize();
        size = reported.getRows() > 0 && reported.getColumns() > 0 ? reported : size;
        display.resize(size);
        display.clear();
    }
}
