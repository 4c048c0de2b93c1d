package io.github.kconfig4j.menuconfig;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.Terminal;

/** Notes signals from the moment the terminal is opened: by default, JLine would let SIGINT end the process with it raw. */
final class Signals implements Terminal.SignalHandler {
    /** Set at first, since the size is yet to be asked. */
    final AtomicBoolean resized = new AtomicBoolean(true);

    final AtomicBoolean interrupted = new AtomicBoolean();

    @Override
    public void handle(Terminal.Signal signal) {
        switch (signal) {
            case INT -> interrupted.set(true);
            case WINCH, CONT -> resized.set(true);
            default -> {}
        }
    }
}
