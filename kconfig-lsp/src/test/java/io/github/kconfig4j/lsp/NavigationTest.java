package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NavigationTest extends EditorTest {
    private static final String USERS = """
            //- defconfig
            CONFIG_NET=y
            //- src/Main.java
            class Main { String s = "📻" + Config.CONFIG_NET + Config.CONFIG_NET_NAME + MY_CONFIG_NET; }
            """;

    @Test
    void everyKindOfFileLeadsToTheDefinitionAndTheReason() {
        open(TREE + USERS);
        Map.of("radio/Kconfig", "on N‸", "defconfig", "‸CONFIG_NET", "src/Main.java", "CONFIG_NET‸ ")
                .forEach((file, cursor) -> {
                    assertThat(editor.definition(file, cursor)).containsExactly("Kconfig:1 NET");
                    assertThat(editor.hover(file, cursor))
                            .contains("NET (bool): Networking", "Lets NET talk", "NET=y", "defconfig:1");
                });
        assertThat(editor.hover("src/Main.java", "MY_CONFIG_N‸")).isEmpty();
        assertThat(editor.hover("Kconfig", "Lets N‸")).isEmpty();
    }

    @Test
    void aConditionMayHaveThePrefixOrNot() {
        open(
                TREE
                        + "//- pom.xml\n<plugin><artifactId>kconfig-maven-plugin</artifactId><condition>CONFIG_NET || PORT > 1</condition></plugin>\n");
        assertThat(editor.definition("pom.xml", "CONFIG_N‸")).containsExactly("Kconfig:1 NET");
        assertThat(editor.hover("pom.xml", "PO‸")).contains("PORT=8");
        assertThat(editor.hover("pom.xml", "> ‸1")).isEmpty();
    }

    @Test
    void aStrayNulHidesNoLayer() {
        open(TREE + "//- defconfig\nCONFIG_PORT=5\n# \0\n");
        assertThat(editor.places(editor.at(
                        "references", "Kconfig", "config P‸", Map.of("context", Map.of("includeDeclaration", true)))))
                .containsExactly("Kconfig:10 PORT", "defconfig:1 PORT");
    }

    @Test
    void referencesIncludeUnreadFilesAndLeaveOutHelp() {
        assertThat(open(TREE + USERS)
                        .places(editor.at(
                                "references",
                                "Kconfig",
                                "config N‸",
                                Map.of("context", Map.of("includeDeclaration", false)))))
                .containsExactly(
                        "defconfig:1 NET", "other/Kconfig:3 NET", "radio/Kconfig:3 NET", "src/Main.java:1 NET");
    }

    @Test
    void aBrokenLineHidesNoDefinition() {
        open(TREE).type("Kconfig", "config\nmenu \"open\n\tdepends on (\n" + editor.text("Kconfig"));
        assertThat(editor.definition("radio/Kconfig", "on N‸")).containsExactly("Kconfig:4 NET");
    }

    @Test
    void anUnreadEntryIsFoundAndQuoted() {
        open(TREE + "//- defconfig\nCONFIG_BOARD=y\n");
        assertThat(editor.definition("defconfig", "BO‸")).containsExactly("other/Kconfig:1 BOARD");
        assertThat(editor.hover("defconfig", "BO‸")).contains("Another board", "does not read other/Kconfig");
    }

    @Test
    void aNameThatAMacroMakesLeadsToItsTemplate() {
        open("//- Kconfig\nmodule = USB\nconfig $(module)_LOG\n\tbool\nif USB_LOG\nendif\n");
        assertThat(editor.definition("Kconfig", "if U‸")).containsExactly("Kconfig:2 $(module)_LOG");
        assertThat(editor.hover("Kconfig", "$(mod‸")).isEqualTo("Expands to USB_LOG");
    }

    @Test
    void aPromptStaysTextInMarkdown() {
        editor = new Editor(
                root,
                "//- Kconfig\nconfig A_B\n\tbool \"![x](y) <b>\"\n\thelp\n\t  ```\n",
                Map.of(
                        "capabilities",
                        Map.of("textDocument", Map.of("hover", Map.of("contentFormat", List.of("markdown"))))));
        assertThat(editor.hover("Kconfig", "A‸_B"))
                .startsWith("A_B (bool): !\\[x\\](y) \\<b\\>\n\n````text\n```\n````");
    }

    @Test
    void aSourceLinksToWhatItReads() {
        open(TREE).type("Kconfig", "dir := radio\nsource \"$(dir)/Kconfig\"\nsource \"gone\"\nosource \"*/Kconfig\"\n");
        assertThat(Editor.objects(editor.client.ask("documentLink", "Kconfig", Map.of()))
                        .map(link -> editor.covered("Kconfig", link) + " "
                                + editor.name(link.get("target").getAsString())))
                .containsExactly("$(dir)/Kconfig radio/Kconfig");
        assertThat(editor.definition("Kconfig", "*/K‸")).containsExactly("other/Kconfig:1 ", "radio/Kconfig:1 ");
    }

    @Test
    void theOutlineAndTheFoldsFollowTheBlocks() {
        open("""
                //- Kconfig
                menu "Top"
                if A && B
                choice
                \tprompt "Pick"
                config ONE
                \tbool "One"
                \thelp
                \t  Text.

                endchoice
                endif
                config
                """);
        assertThat(outline(editor.client.ask("documentSymbol", "Kconfig", Map.of())))
                .isEqualTo("Top(if A && B(Pick(ONE())), config())");
        assertThat(Editor.objects(editor.client.ask("foldingRange", "Kconfig", Map.of()))
                        .map(fold -> fold.get("startLine") + "-" + fold.get("endLine")))
                .containsExactly("0-11", "1-10", "2-9", "4-7", "6-7");
    }

    private static String outline(JsonElement symbols) {
        return Editor.objects(symbols)
                .map(each -> each.get("name").getAsString() + "(" + outline(each.get("children")) + ")")
                .collect(Collectors.joining(", "));
    }

    @Test
    void workspaceSymbolsNeedNoOpenFile() {
        assertThat(Editor.objects(open(TREE).client.ask("workspace/symbol", Map.of("query", "CONFIG_o")))
                        .map(each -> each.get("name").getAsString()))
                .containsExactly("PORT", "BOARD", "RADIO");
    }
}
