package io.github.kconfig4j.menuconfig;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's state and its drawing, with no terminal. */
class EditorTest {
    private static final String TREE = """
            config MODULES
            \tdef_bool y
            \tmodules
            menuconfig BUS
            \ttristate "Bus"
            config RADIO
            \ttristate "Radio"
            \tdepends on BUS
            \tselect POWER
            config POWER
            \tbool "Power 電源電源電源電源電源電源電源電源電源電源電源電源電源電源電源電源電源電源電源電源電源"
            \thelp
            \t  Rings \u0007 and \u001b[2J clears.
            config SLOTS
            \tint "Slots"
            \trange 2 8
            \tdefault 4
            choice
            \tprompt "Size"
            config SMALL
            \tbool "Small"
            config LARGE
            \tbool "Large"
            endchoice
            """;

    @TempDir
    Path folder;

    private final List<Configuration> saved = new ArrayList<>();
    private boolean diskIsFull;
    private Editor editor;

    @BeforeEach
    void open() {
        Configuration start = Kconfig.loader()
                .load(Tools.write(folder.resolve("Kconfig"), TREE))
                .resolve(Assignments.none());
        editor = new Editor(
                start,
                config -> {
                    if (diskIsFull) {
                        throw new IllegalStateException("disk full");
                    }
                    saved.add(config);
                    return "saved";
                },
                Runnable::run);
    }

    /** Presses named keys, and types the characters of any other word; returns the screen. */
    private String press(String keys) {
        for (String word : keys.split(" ", -1)) {
            if (word.matches("up|down|end|home|enter|escape|clear|left|backspace")) {
                editor.press(Key.named(word));
            } else {
                word.replace("space", " ").chars().forEach(c -> editor.press(Key.typing(Character.toString(c))));
            }
        }
        return new Screen(editor, true, true)
                .draw(80, 24).stream().map(Object::toString).collect(Collectors.joining("\n"));
    }

    private String value(String name) {
        return editor.document.config().value(name);
    }

    @Test
    void spaceCyclesAndLettersSet() {
        assertThat(press("")).contains("> < > Bus  ----");
        assertThat(press("space")).contains("<M> Bus  --->");
        assertThat(press("enter y")).contains("RADIO cannot be y now; it can be n or m.");
        assertThat(press("m escape down")).contains("> -*- Power", "selected by RADIO");
        assertThat(press("n")).contains("POWER cannot be changed now");
    }

    @Test
    void numbersAreCheckedAgainstTypeAndRange() {
        assertThat(press("down down enter x enter")).contains("not a decimal number");
        assertThat(press("clear 9 enter")).contains("between 2 and 8");
        assertThat(press("backspace 7 enter")).contains("(7) Slots");
        press("enter clear 3 escape");
        assertThat(value("SLOTS")).isEqualTo("7");
    }

    @Test
    void aChoiceOpensOnItsPickAndClosesOnANewOne() {
        assertThat(press("end enter")).contains("> (X) Small", "( ) Large");
        assertThat(press("n")).contains("cannot be n");
        assertThat(press("down enter")).contains("Size (Large)  --->");
        assertThat(press("enter")).contains("> (X) Large");
    }

    @Test
    void searchJumpsToAHiddenSymbolWhichTheSolverFreesAndUndoTakesBack() {
        assertThat(press("/CONFIG_rad")).contains("RADIO=n  Radio", "In Bus");
        assertThat(press("enter")).contains("> - - Radio", "hidden entries shown", "depends on BUS");
        assertThat(press("f")).contains("> BUS=y, RADIO=y", "also changes: POWER n -> y");
        press("enter");
        assertThat(value("RADIO")).isEqualTo("y");
        press("u");
        assertThat(value("BUS")).isEqualTo("n");
        assertThat(press("u")).contains("Nothing to undo");
    }

    @Test
    void searchTakesRegularExpressions() {
        assertThat(press("/^CONFIG_s.*[sl]$")).contains("2 found", "SLOTS=4", "SMALL=y");
        assertThat(press("clear (bus|rad")).contains("0 found");
        assertThat(press(")\\S*$")).contains("2 found", "BUS=n", "RADIO=n");
    }

    @Test
    void outsideAUtf8LocaleTheScreenIsAscii() {
        assertThat(TerminalLocale.isUtf8(Map.of("LC_ALL", "", "LANG", "de_DE.utf8")))
                .isTrue();
        assertThat(TerminalLocale.isUtf8(Map.of("LC_CTYPE", "C", "LANG", "C.UTF-8")))
                .isFalse();
        assertThat(TerminalLocale.isUtf8(Map.of())).isFalse();
        assertThat(new Screen(editor, true, false).draw(80, 24))
                .allMatch(line -> line.toString().matches("[ -~]{79}"))
                .anyMatch(line -> line.toString().contains("Power ????"));
    }

    @Test
    void leavingAsksOnlyIfSomethingChanged() {
        assertThat(press("y q")).contains("Save 1 change before leaving?", "BUS: n -> y");
        press("escape");
        assertThat(editor.hasEnded()).isFalse();
        press("n escape");
        assertThat(editor.hasEnded()).isTrue();
        assertThat(saved).isEmpty();
    }

    @Test
    void aFailedSaveKeepsTheEdits() {
        diskIsFull = true;
        assertThat(press("y q y")).contains("Not saved: disk full");
        assertThat(editor.hasEnded()).isFalse();
        diskIsFull = false;
        press("y");
        assertThat(saved).singleElement().matches(config -> config.isEnabled("BUS"));
        assertThat(editor.hasEnded()).isTrue();
    }

    @Test
    void anyKeysOnAnyScreenStayInsideItAndLetNoControlCharacterOut() {
        Random random = new Random(1);
        List<String> keys = List.of(
                "up",
                "down",
                "down",
                "enter",
                "enter",
                "escape",
                "left",
                "space",
                "y",
                "m",
                "n",
                "?",
                "/",
                "z",
                "f",
                "u",
                "s",
                "w",
                "k",
                "end",
                "電",
                "backspace");
        for (int i = 0; i < 3000; i++) {
            press(keys.get(random.nextInt(keys.size())));
            int columns = 1 + random.nextInt(100);
            int rows = 1 + random.nextInt(30);
            assertThat(new Screen(editor, true, true).draw(columns, rows))
                    .hasSizeLessThanOrEqualTo(rows)
                    .allSatisfy(line -> {
                        assertThat(line.columnLength()).isEqualTo(columns - 1);
                        assertThat(line.toString()).doesNotContainPattern("\\p{Cc}");
                    });
        }
    }
}
