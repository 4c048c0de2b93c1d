package io.github.kconfig4j.solver.encoding;

import static io.github.kconfig4j.testkit.RandomTree.Feature.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the encoding against the core's evaluator. */
class EncodingTest {
    @TempDir
    Path folder;

    private Kconfig load(RandomTree tree, Dialect dialect) {
        return Kconfig.loader().dialect(dialect).load(Tools.write(folder.resolve("Kconfig"), tree.text()));
    }

    private static RandomTree tree(int seed, int size, Dialect dialect) {
        Set<RandomTree.Feature> features = EnumSet.allOf(RandomTree.Feature.class);
        features.removeAll(dialect == Dialect.LINUX ? Set.of(CHOICE_MODES, OPTION_MODULES) : Set.of());
        return new RandomTree(
                seed,
                size,
                features,
                switch (dialect) {
                    case KCONFIGLIB -> Set.of(RandomTree.Quirk.SHARED_MEMBERS);
                    case ZEPHYR -> Set.of(RandomTree.Quirk.CONFIGDEFAULT, RandomTree.Quirk.MACRO_CHOICE_NAMES);
                    case ESP_IDF -> Set.of(RandomTree.Quirk.SET, RandomTree.Quirk.NO_TRISTATES);
                    default -> Set.of();
                });
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EXTENDED")
    void theCircuitAgreesWithTheEvaluator(Dialect dialect) {
        for (int seed = 0; seed < 250; seed++) {
            RandomTree tree = tree(seed, 4 + seed % 16, dialect);
            Kconfig kconfig = load(tree, dialect);
            // Marked as defaults, most of these values are kept ones.
            String input =
                    tree.input().replaceAll("(?m)^", dialect == Dialect.ESP_IDF && seed % 4 == 1 ? "# default:\n" : "");
            byte[] settled = kconfig.resolve(Assignments.parse(input.getBytes(UTF_8), "input"))
                    .render(Format.DOT_CONFIG);
            EncodingCheck.compare(
                    kconfig.resolve(seed % 2 == 0 ? Assignments.none() : Assignments.parse(settled, ".config")),
                    seed,
                    tree.text());
        }
    }
}
