package io.github.kconfig4j.menuconfig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.jline.utils.ShutdownHooks;
import org.junit.jupiter.api.Test;

class FullScreenTest {
    private static final String ENTER = "\u001b[?1049h";
    private static final String LEAVE = "\u001b[?1049l";

    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();

    @Test
    void shutdownRestoresTheTerminalBeforeJlineClosesIt() throws IOException {
        try (FullScreen fullScreen = new FullScreen()) {
            fullScreen.enter(openAsJlineDoes());
            ShutdownHooks.runTasks();
            assertThat(shown.toString(UTF_8)).containsSubsequence(ENTER, LEAVE);
            fullScreen.draw(() -> shown.writeBytes("drawn".getBytes(UTF_8)));
        }
        assertThat(shown.toString(UTF_8)).containsOnlyOnce(LEAVE).doesNotContain("drawn");
    }

    @Test
    void aTerminalOpenedDuringShutdownIsLeftAlone() throws IOException {
        try (FullScreen fullScreen = new FullScreen()) {
            ShutdownHooks.runTasks();
            fullScreen.enter(openAsJlineDoes());
        }
        assertThat(shown.toString(UTF_8)).isEmpty();
    }

    private Terminal openAsJlineDoes() throws IOException {
        Terminal terminal = new LineDisciplineTerminal("test", "xterm", shown, UTF_8);
        ShutdownHooks.add(terminal::close);
        return terminal;
    }
}
