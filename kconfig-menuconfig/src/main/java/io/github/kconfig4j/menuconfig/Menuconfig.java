package io.github.kconfig4j.menuconfig;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import java.io.IOException;
import java.util.function.Function;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Edits a configuration on the process's terminal. */
public final class Menuconfig {
    private Menuconfig() {}

    /** How the user left. */
    public enum Ending {
        /** With nothing saved. */
        NOT_SAVED,
        /** After saving at least once. */
        SAVED,
        /** By Ctrl-C, or because the terminal went away. */
        INTERRUPTED
    }

    /**
     * Runs the editor until the user leaves, and restores the terminal.
     *
     * @param start the configuration to edit
     * @param saver stores a configuration, and returns what to tell the user; if it throws, the user sees the message
     * @throws KconfigException if there is no terminal
     */
    public static Ending edit(Configuration start, Function<Configuration, String> saver) {
        Editor.warmUp(start);
        try (FullScreen fullScreen = new FullScreen()) {
            Signals signals = new Signals();
            Terminal terminal = open(signals);
            try {
                fullScreen.enter(terminal);
                Editor editor = new Editor(start, saver, Menuconfig::inBackground);
                boolean colors = System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
                try {
                    return new Session(fullScreen, terminal, editor, colors).run(signals);
                } finally {
                    editor.backlog.cancel();
                }
            } catch (IOException | IllegalStateException e) {
                // JLine throws either once a shutdown has closed the terminal.
                if (fullScreen.isRestored()) {
                    return Ending.INTERRUPTED;
                }
                throw e;
            }

        } catch (IOException e) {
            throw noTerminal("the terminal failed: " + e.getMessage());
        }
    }

    private static Terminal open(Signals signals) throws IOException {
        String advice = "menuconfig needs a terminal, but standard input or output is none, or TERM is dumb";
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(false)
                    .signalHandler(signals)
                    .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                    .encoding(UTF_8)
                    .build();
            if (!terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                return terminal;
            }
            terminal.close();
        } catch (IllegalStateException notATerminal) {
            // The same advice serves.
        }
        throw noTerminal(advice);
    }

    private static KconfigException noTerminal(String message) {
        return new KconfigException(Diagnostic.error("terminal", Location.of("menuconfig"), message));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "kconfig-solver");
        thread.setDaemon(true);
        thread.start();
    }
}
