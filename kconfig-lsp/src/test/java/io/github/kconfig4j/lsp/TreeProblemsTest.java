package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeProblemsTest extends EditorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "bool \"📻\" if NETT|W [NETT] NETT is used, but no Kconfig file defines it; did you mean NET?",
                "def_bool true|W [true] true is used, but no Kconfig file defines it; did you mean y?",
                "bool;\tdefualt y|E [defualt] unknown statement 'defualt'; did you mean default?",
                "bool;\tdepends on NET &&|E [&&] expected a symbol or a value",
                "bool \"📻\" NET|E [NET] expected the end of the line",
                "bool \"open|W [\"open] this string lacks its closing quote",
                "bool;\tselect PORT if NET|W [PORT] this has no effect",
                "def_string NET|W [NET] the default of the string A is the bool NET",
                "def_bool A && NET|E [A && NET] recursive dependency",
                "def_string \"a\\d\"|W [\\] this backslash does nothing",
                "bool;source \"gone\"|E [\"gone\"] cannot read",
                "bool;menu \"m\"|E [menu] this 'menu' has no 'endmenu'",
                "bool;\thelp;  Text;  config B;  bool|W [c] the entry B is read as part of the help text",
                "def_bool $(shell,touch ran) && NETT|W [NETT] "
            })
    void marksTheVeryToken(String lines, String expected) {
        open(TREE);
        for (String newline : List.of("\n", "\r\n")) {
            assertThat(editor.problems("radio/Kconfig", ("config A;\t" + lines + ";").replace(";", newline)))
                    .singleElement()
                    .asString()
                    .startsWith(expected);
        }
        assertThat(editor.problems("radio/Kconfig", "")).isEmpty();
        assertThat(root.resolve("ran")).doesNotExist();
    }

    @Test
    void aByteOrderMarkCountsAsAColumn() {
        assertThat(open(TREE).problems("radio/Kconfig", "\uFEFFif NETT\nendif x\n"))
                .map(each -> each.substring(0, each.indexOf(']')))
                .containsExactly("E [x", "W [NETT");
    }

    @Test
    void namesOfUnreadFilesAndNumbersAreNotUndefined() {
        open(TREE + "//- Kconfig.template\nconfig $(module)_LEVEL\n\tint\n");
        assertThat(editor.problems("radio/Kconfig", "config A\n\thex\n\tdefault ff if BOARD && USB_LEVEL > 0x2\n"))
                .isEmpty();
        editor.type("other/Kconfig", "");
        assertThat(editor.problems("radio/Kconfig")).singleElement().asString().startsWith("W [BOARD]");
    }

    @Test
    void anUnreadFileGetsItsOwnFaultsOnly() {
        assertThat(open(TREE)
                        .problems(
                                "other/Kconfig",
                                "config NET\n\tdefault $(from-includer x)\n\tdepends NET\n\tselect RADOI\n"))
                .map(each -> each.substring(0, each.indexOf(']')))
                .containsExactly("E [NET", "W [RADOI");
    }

    @Test
    void anErrorShowsInAClosedFileUntilItIsMendedOnDisk() {
        open(TREE + "//- radio/Kconfig\noops\n").problems("Kconfig");
        assertThat(editor.awaitProblems("radio/Kconfig", all -> true))
                .singleElement()
                .asString()
                .startsWith("E [oops]");
        Editor.write(root, TREE);
        assertThat(editor.awaitProblems("radio/Kconfig", JsonArray::isEmpty)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"source \"new/Kconfig\"", "osource \"n*/Kconfig\""})
    void aFileThatAppearsOnDiskIsRead(String line) {
        assertThat(open("//- Kconfig\nif NEW\nendif\n" + line + "\n").problems("Kconfig"))
                .hasSize(1);
        Editor.write(root, "//- new/Kconfig\nconfig NEW\n\tbool\n");
        editor.client.tell("workspace/didChangeWatchedFiles", Map.of("changes", List.of()));
        assertThat(editor.awaitProblems("Kconfig", JsonArray::isEmpty)).isEmpty();
    }

    @Test
    void aPipeIsNotRead() {
        Tools.require("mkfifo");
        Tools.succeed(root, "mkfifo", "pipe");
        assertThat(open(TREE).problems("Kconfig", "source \"pipe\"\n"))
                .singleElement()
                .asString()
                .contains("no plain file");
    }

    @Test
    void closingAFileForgetsItsUnsavedText() {
        open(TREE).type("radio/Kconfig", "");
        assertThat(editor.problems("defconfig", "CONFIG_NET=y\nCONFIG_RADIO=y\n"))
                .hasSize(1);
        editor.client.close("radio/Kconfig");
        assertThat(editor.problems("defconfig")).isEmpty();
    }

    @Test
    void unsavedTextCountsWhereTheTreeReadsItThroughALink() throws IOException {
        open(TREE + "//- Kconfig\nsource \"link/Kconfig\"\n");
        Files.createSymbolicLink(root.resolve("link"), root.resolve("radio"));
        assertThat(editor.problems("radio/Kconfig", "config A\n"))
                .singleElement()
                .asString()
                .contains("without a type");
    }
}
