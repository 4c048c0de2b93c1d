package io.github.kconfig4j.menuconfig;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.utils.Display;
import org.jline.utils.InfoCmp.Capability;

/** Connects an editor to a terminal, and leaves the terminal as it was. */
final class Session {
    /** How often a resize or the solver's answer is looked for while no key comes. */
    private static final int POLL_MILLIS = 100;

    private final Terminal terminal;
    private final Editor editor;
    private final boolean colors;
    private final Attributes original;
    private final AtomicBoolean resized = new AtomicBoolean(true);
    private final AtomicBoolean interrupted = new AtomicBoolean();
    private boolean restored;

    Session(Terminal terminal, Editor editor, boolean colors) {
        this.terminal = terminal;
        this.editor = editor;
        this.colors = colors;
        original = terminal.getAttributes();
    }

    Menuconfig.Ending run() throws IOException {
        Thread onKill = new Thread(this::restore);
        Runtime.getRuntime().addShutdownHook(onKill);
        try {
            terminal.handle(Terminal.Signal.WINCH, signal -> resized.set(true));
            terminal.handle(Terminal.Signal.INT, signal -> interrupted.set(true));
            terminal.enterRawMode();
            Attributes raw = terminal.getAttributes();
            // Ctrl-C arrives as a key, so that it does not also end a program that started us.
            raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
            terminal.setAttributes(raw);
            terminal.puts(Capability.enter_ca_mode);
            terminal.puts(Capability.cursor_invisible);
            return loop();
        } finally {
            restore();
            Runtime.getRuntime().removeShutdownHook(onKill);
        }
    }

    private Menuconfig.Ending loop() throws IOException {
        Display display = new Display(terminal, true);
        KeyReader keys = new KeyReader(terminal.reader());
        Screen screen = new Screen(editor, colors);
        Size size = terminal.getSize();
        boolean stale = true;
        while (!editor.hasEnded()) {
            if (resized.getAndSet(false)) {
                size = terminal.getSize();
                size = size.getRows() > 0 && size.getColumns() > 0 ? size : Size.of(80, 24);
                display.resize(size);
                display.clear();
                stale = true;
            }
            if (stale) {
                draw(display, screen, size);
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

    private synchronized void draw(Display display, Screen screen, Size size) {
        if (!restored) {
            display.update(screen.draw(size.getColumns(), size.getRows()), 0);
        }
    }

    private synchronized void restore() {
        if (!restored) {
            restored = true;
            terminal.puts(Capability.exit_attribute_mode);
            terminal.puts(Capability.cursor_normal);
            terminal.puts(Capability.exit_ca_mode);
            terminal.flush();
            terminal.setAttributes(original);
        }
    }
}
