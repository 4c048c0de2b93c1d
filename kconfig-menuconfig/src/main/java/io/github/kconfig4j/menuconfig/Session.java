package io.github.kconfig4j.menuconfig;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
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
    private final AtomicBoolean resized = new AtomicBoolean(true);
    private final AtomicBoolean interrupted = new AtomicBoolean();
    private Size size = Size.of(80, 24);

    Session(FullScreen fullScreen, Terminal terminal, Editor editor, boolean colors) {
        this.fullScreen = fullScreen;
        this.terminal = terminal;
        this.editor = editor;
        screen = new Screen(editor, colors);
        display = new Display(terminal, true);
    }

    Menuconfig.Ending run() throws IOException {
        terminal.handle(Terminal.Signal.WINCH, signal -> resized.set(true));
        terminal.handle(Terminal.Signal.INT, signal -> interrupted.set(true));
        KeyReader keys = new KeyReader(terminal.reader());
        boolean stale = true;
        while (!editor.hasEnded()) {
            if (stale || resized.get()) {
                fullScreen.draw(this::draw);
            }
            stale = editor.isWaiting();
            Key key = keys.read(POLL_MILLIS);
            if (interrupted.get() || Key.INTERRUPT.equals(key)) {
                return Menuconfig.Ending.INTERRUPTED;
            } else if (key != null) {
                editor.press(key);
                stale = true;
            }
        }
        return editor.document.wasSaved() ? Menuconfig.Ending.SAVED : Menuconfig.Ending.NOT_SAVED;
    }

    private void draw() {
        if (resized.getAndSet(false)) {
            Size reported = terminal.getSize();
            size = reported.getRows() > 0 && reported.getColumns() > 0 ? reported : size;
            display.resize(size);
            display.clear();
        }
        display.update(screen.draw(size.getColumns(), size.getRows()), 0);
    }
}
