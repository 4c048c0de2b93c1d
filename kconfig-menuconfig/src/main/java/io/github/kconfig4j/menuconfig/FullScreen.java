package io.github.kconfig4j.menuconfig;

import java.io.IOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.ShutdownHooks;
import org.jspecify.annotations.Nullable;

/** Takes over a terminal, and gives it back as it was, also when the process is told to end. */
final class FullScreen implements AutoCloseable {
    // JLine closes its terminals at shutdown, and a hook of our own would race with that. Its tasks run in the order
    // added, so this object must be made before the terminal is opened.
    private final ShutdownHooks.Task onShutdown = ShutdownHooks.add(this::restore);

    private @Nullable Terminal terminal;
    private @Nullable Attributes original;
    private boolean restored;

    /** From here on, closing this closes the terminal. */
    synchronized void enter(Terminal opened) {
        terminal = opened;
        if (!restored) {
            original = opened.enterRawMode();
            Attributes raw = opened.getAttributes();
            // Ctrl-C arrives as a key, so that it does not also end a program that started us.
            raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
            opened.setAttributes(raw);
            opened.puts(Capability.enter_ca_mode);
            opened.puts(Capability.cursor_invisible);
        }
    }

    /** Runs the drawing, unless the terminal has been given back. */
    synchronized void draw(Runnable drawing) {
        if (!restored) {
            drawing.run();
        }
    }

    synchronized boolean isRestored() {
        return restored;
    }

    private synchronized void restore() {
        boolean first = !restored;
        restored = true;
        if (first && terminal != null && original != null) {
            terminal.puts(Capability.exit_attribute_mode);
            terminal.puts(Capability.cursor_normal);
            terminal.puts(Capability.exit_ca_mode);
            terminal.flush();
            terminal.setAttributes(original);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            restore();
        } finally {
            ShutdownHooks.remove(onShutdown);
            if (terminal != null) {
                terminal.close();
            }
        }
    }
}
