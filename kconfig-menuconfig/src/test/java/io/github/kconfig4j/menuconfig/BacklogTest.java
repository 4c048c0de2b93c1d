package io.github.kconfig4j.menuconfig;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits that wait for a probe. The test decides when the background runs. */
class BacklogTest {
    private static final String TREE = """
            config WIDE
            \tbool "Wide"
            config TOOL
            \tstring "Tool"
            \tdefault "true"
            config FAST
            \tbool "Fast"
            \tdepends on $(success test $WIDE = y)
            config VERSION
            \tdef_string "$(shell $TOOL)"
            """;

    @TempDir
    Path folder;

    private final Queue<Runnable> background = new ArrayDeque<>();
    private Editor editor;

    @BeforeEach
    void open() {
        Tools.require("sh");
        editor = new Editor(
                Kconfig.loader()
                        .load(Tools.write(folder.resolve("Kconfig"), TREE))
                        .resolve(Assignments.none()),
                config -> "saved " + config.render(Format.DOT_CONFIG).length,
                background::add);
    }

    private String press(String... keys) {
        for (String key : keys) {
            editor.press(key.length() == 1 ? Key.typing(key) : Key.named(key));
        }
        return new Screen(editor, false).draw(80, 24).toString();
    }

    private String finishProbes() {
        while (!background.isEmpty()) {
            background.remove().run();
            editor.poll();
        }
        return press();
    }

    @Test
    void keysWorkWhileAProbeRunsAndItsAnswerThenShows() {
        assertThat(press("y", "down"))
                .contains("Probing for the new value of WIDE")
                .doesNotContain("Fast");
        assertThat(editor.browser.current().orElseThrow().prompt()).contains("Tool");
        assertThat(editor.isWaiting()).isTrue();
        assertThat(press("q")).contains("still running");
        assertThat(finishProbes()).contains("[*] Wide", "[ ] Fast").doesNotContain("Probing", "still running");
        assertThat(press("u")).contains("[ ] Wide").doesNotContain("Fast");
    }

    @Test
    void aCancelledEditIsDropped() {
        assertThat(press("y", "u")).contains("Cancelled");
        assertThat(finishProbes()).contains("[ ] Wide");
    }

    @Test
    void aFailedProbeIsShownAndKeepsTheEditsFromBeingSaved() {
        press("down", "enter", "x", "enter");
        assertThat(finishProbes()).contains("(truex) Tool", "A probe failed");
        assertThat(press("s", "y")).contains("Not saved");
        press("escape", "enter", "backspace", "enter");
        finishProbes();
        assertThat(press("s", "y")).contains("saved ").doesNotContain("Not saved");
    }
}
