package io.github.kconfig4j.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A terminal of 80 by 24 with a shell in it, on a tmux server of its own. */
public final class Tmux implements AutoCloseable {
    private static final int POLLS = 600;
    private static final int POLL_MILLIS = 100;

    private final Path directory;
    private final String socket = "kconfig-" + UUID.randomUUID();

    public Tmux(Path directory, Map<String, String> environment) {
        Tools.require("tmux");
        this.directory = directory;
        Tools.succeed(
                directory,
                environment,
                List.of(
                        "tmux",
                        "-u",
                        "-f",
                        "/dev/null",
                        "-L",
                        socket,
                        "new-session",
                        "-d",
                        "-x",
                        "80",
                        "-y",
                        "24",
                        "PS1='ready ' sh"));
        await("ready");
    }

    /** Types a command and Enter. */
    public Tmux run(String command) {
        return type(command).press("Enter");
    }

    public Tmux type(String text) {
        tmux("send-keys", "-l", text);
        return this;
    }

    /** Presses keys by tmux's names for them, such as {@code Down} or {@code C-c}. */
    public Tmux press(String... keys) {
        for (String key : keys) {
            tmux("send-keys", key);
        }
        return this;
    }

    /** Waits until the screen shows the text. */
    public Tmux await(String text) {
        for (int i = 0; i < POLLS; i++) {
            if (screen().contains(text)) {
                return this;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        throw new AssertionError("The screen never showed '" + text + "':\n" + screen());
    }

    public String screen() {
        return tmux("capture-pane", "-p");
    }

    /** Runs a tmux command, and returns what it printed. */
    public String tmux(String... arguments) {
        return Tools.succeed(
                directory,
                Map.of(),
                Stream.concat(Stream.of("tmux", "-u", "-L", socket), Stream.of(arguments))
                        .toList());
    }

    @Override
    public void close() {
        tmux("kill-server");
    }
}
