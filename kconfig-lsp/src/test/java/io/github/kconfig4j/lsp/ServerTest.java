package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.testkit.RandomTree;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ServerTest extends EditorTest {
    @Test
    void aFaultyRequestEndsOnlyItself() {
        open(TREE);
        assertThatThrownBy(() -> editor.client.ask("no/such", Map.of())).isInstanceOf(IllegalStateException.class);
        assertThat(editor.client
                        .ask("hover", "gone/Kconfig", Map.of("position", Map.of("line", 5, "character", 5)))
                        .isJsonNull())
                .isTrue();
        assertThat(editor.client
                        .ask("textDocument/foldingRange", Map.of("textDocument", Map.of("uri", "untitled:1")))
                        .getAsJsonArray())
                .isEmpty();
        assertThat(editor.definition("radio/Kconfig", "on N‸")).hasSize(1);
        editor.client.ask("shutdown", Map.of());
        editor.client.tell("exit", Map.of());
        assertThat(editor.exitStatus.join()).isZero();
    }

    @Test
    void answersKeepTheSpellingOfAFolderThatIsALink() throws IOException {
        editor = new Editor(Files.createSymbolicLink(root.resolveSibling("link"), root), TREE);
        assertThat(editor.definition("radio/Kconfig", "on N‸")).containsExactly("Kconfig:1 NET");
    }

    @Test
    void aLongChainOfDependenciesIsFollowed() {
        open("//- Kconfig\nconfig S0\n\tdef_bool $(success,true)\n"
                + IntStream.range(0, 5000)
                        .mapToObj(n -> "config S" + (n + 1) + "\n\tdef_bool S" + n + "\n")
                        .collect(Collectors.joining()));
        assertThat(editor.problems("defconfig", "CONFIG_S5000=y\n")).isEmpty();
    }

    /** Each answer must come without an error, and each mark must lie in the text. */
    @Test
    void noHalfTypedTextBreaksARequest() {
        open("//- Kconfig\n");
        Random random = new Random(1);
        List<String> pieces = List.of(
                "",
                "\n",
                "\"",
                "$(",
                "$(x)",
                ")",
                "\\\n",
                "📻",
                " if ",
                "#",
                "\nhelp\n",
                "\nchoice\n",
                "\nendif\n",
                "=",
                "\nsource ");
        for (int round = 0; round < Integer.getInteger("lsp.rounds", 40); round++) {
            RandomTree tree = new RandomTree(round, 12, Set.of());
            for (Map.Entry<String, String> file :
                    List.of(Map.entry("Kconfig", tree.text()), Map.entry("defconfig", tree.input()))) {
                StringBuilder text = new StringBuilder(file.getValue());
                int cursor = 0;
                for (int slips = 0; slips < 4; slips++) {
                    cursor = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
                    int end = text.offsetByCodePoints(
                            cursor, Math.min(random.nextInt(9), text.codePointCount(cursor, text.length())));
                    text.replace(cursor, end, pieces.get(random.nextInt(pieces.size())));
                }
                assertThat(editor.problems(file.getKey(), text.toString())).noneMatch(each -> each.contains("\uDBFE"));
                for (String method : List.of(
                        "hover",
                        "completion",
                        "definition",
                        "prepareRename",
                        "documentSymbol",
                        "foldingRange",
                        "documentLink")) {
                    editor.at(method, file.getKey(), text.substring(0, cursor) + Editor.CURSOR, Map.of());
                }
                Map<String, ?> all =
                        Map.of("start", Map.of("line", 0, "character", 0), "end", Map.of("line", 999, "character", 0));
                editor.client.ask(
                        "codeAction", file.getKey(), Map.of("range", all, "context", Map.of("diagnostics", List.of())));
            }
        }
    }
}
