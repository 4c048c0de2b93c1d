package io.github.kconfig4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the library with each dialect's reference program, on random trees and inputs. */
class GeneratedTreesIT {
    private static final int TREES = Integer.getInteger("conformance.trees", 200);
    private static final int FIRST_SEED = Integer.getInteger("conformance.seed", 1);

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @EnumSource(names = {"EXTENDED", "LINUX", "LINUX_6_1", "LEGACY", "KCONFIGLIB"})
    void sameFilesAsTheReference(Dialect dialect) {
        Reference reference = Reference.of(dialect);
        // Each run of Kconfiglib starts Python, and extended shares its reference with linux.
        int trees = dialect == Dialect.KCONFIGLIB || dialect == Dialect.EXTENDED ? Math.max(1, TREES / 5) : TREES;
        List<Comparison> different = new ArrayList<>();
        int compared = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + trees; seed++) {
            RandomTree tree = new RandomTree(
                    seed, 3 + seed % 20, reference.features(), seed % 2 == 0 ? Set.of() : Reference.quirksOf(dialect));
            for (String mode : List.of(
                    "allnoconfig",
                    "allmodconfig",
                    "allyesconfig",
                    "olddefconfig",
                    "defconfig",
                    "olddefconfig",
                    "savedefconfig",
                    "syncconfig",
                    "merge",
                    "merge")) {
                if (mode.equals("merge") && dialect != Dialect.KCONFIGLIB) {
                    continue;
                }
                String input = mode.startsWith("all")
                        ? ""
                        : mode.startsWith("s")
                                ? Tools.read(folder.resolve(".config"))
                                : mode.equals("merge") ? tree.input() + tree.notSets() + tree.input() : tree.input();
                Comparison comparison = new Comparison(dialect, reference, folder, tree.text(), mode, input);
                Optional<String> difference = comparison.difference();
                compared += difference.isPresent() ? 1 : 0;
                if (!difference.orElse("").isEmpty()) {
                    different.add(comparison);
                    break;
                }
            }
        }
        assertThat(different.stream()
                        .limit(3)
                        .map(each -> each.shrunk().difference().orElseThrow())
                        .collect(Collectors.joining()))
                .as("%s: %d trees differ", dialect, different.size())
                .isEmpty();
        assertThat(compared).as("runs that the reference could answer").isGreaterThan(trees * 4);
    }
}
