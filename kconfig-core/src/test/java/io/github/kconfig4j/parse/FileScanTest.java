package io.github.kconfig4j.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileScanTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "config A|DEFINITION A",
                "bool \"📻 B\" if C && !D|USE C, USE D",
                "prompt bare if on|USE on",
                "depends on A = \"B\" && C != y # D|USE A, USE C",
                "range A 0x10 if B|VALUE A, VALUE 0x10, USE B",
                "set default A=B|VALUE A, VALUE B",
                "depends on (A &&|USE A",
                "default $(success test $(value A) = $B)|READ A, PERHAPS_READ B",
                "default = $(value,A) B|READ A",
                "help;  config A;;  more;config B|DEFINITION B",
                "select A \\; if B|USE A, USE B",
                "choice A|``",
                "source A|``"
            })
    void findsEachNameAtItsPlace(String lines, String expected) {
        String text = "# é 📻\n" + lines.replace(';', '\n');
        assertThat(new FileScan(text, Rules.EXTENDED)
                        .names().stream()
                                .map(word -> word.role() + " " + text.substring(word.start(), word.end()))
                                .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }

    @Test
    void findsTheNamesThatTheParserFinds() {
        for (int seed = 0; seed < 50; seed++) {
            String text = new RandomTree(seed, 30, Set.of()).text();
            Kconfig kconfig = Kconfig.loader().load(Tools.write(folder.resolve("Kconfig"), text));
            assertThat(new FileScan(text, Rules.EXTENDED)
                            .names().stream().map(FileScan.Word::text).distinct())
                    .containsExactlyInAnyOrderElementsOf(Tree.of(kconfig.menu()).items.stream()
                            .filter(Symbol.class::isInstance)
                            .map(Object::toString)
                            .toList());
        }
    }
}
