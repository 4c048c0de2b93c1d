package io.github.kconfig4j.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the library with each dialect's reference program, on random trees and inputs. */
class GeneratedTreesIT {
    private static final int TREES = Integer.getInteger("conformance.trees", 300);
    private static final int FIRST_SEED = Integer.getInteger("conformance.seed", 1);
    private static final String AUTO_CONF = "include/config/auto.conf";
    private static final String HEADER = "include/generated/autoconf.h";
    private static final String RUSTC_CFG = "include/generated/rustc_cfg";

    @TempDir
    Path folder;

    private final List<String> differences = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void sameFilesAsTheReference(Dialect dialect) throws IOException {
        Reference reference = Reference.of(dialect);
        // Each run of Kconfiglib starts Python.
        int trees = dialect == Dialect.KCONFIGLIB ? Math.max(1, TREES / 5) : TREES;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + trees; seed++) {
            compare(dialect, reference, seed);
        }
        assertThat(differences.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(3)
                        .collect(Collectors.joining("\n")))
                .as("the shortest of %d differences", differences.size())
                .isEmpty();
    }

    private void compare(Dialect dialect, Reference reference, int seed) throws IOException {
        RandomTree tree = new RandomTree(seed, 3 + seed % 20, reference.features());
        Kconfig kconfig = Kconfig.loader().dialect(dialect).load(Tools.write(folder.resolve("Kconfig"), tree.text()));
        for (Tristate fill : Tristate.values()) {
            String mode = fill == Tristate.N ? "allnoconfig" : fill == Tristate.M ? "allmodconfig" : "allyesconfig";
            Files.deleteIfExists(folder.resolve(".config"));
            reference.run(folder, mode, null);
            check(
                    mode + "\n" + tree.text(),
                    ".config",
                    kconfig.resolve(Assignments.none().filledWith(fill)),
                    Format.DOT_CONFIG);
        }
        for (String mode : List.of("olddefconfig", "defconfig", "olddefconfig")) {
            String input = tree.input();
            Configuration config = kconfig.resolve(Assignments.read(Tools.write(folder.resolve("input"), input)));
            Tools.write(folder.resolve(".config"), input);
            reference.run(folder, mode, mode.equals("defconfig") ? "input" : null);
            check(mode + "\n" + tree.text() + "--- input\n" + input, ".config", config, Format.DOT_CONFIG);
        }
        Configuration settled = kconfig.resolve(Assignments.read(folder.resolve(".config")));
        String context = tree.text() + "--- input\n" + Tools.read(folder.resolve(".config"));
        reference.run(folder, "savedefconfig", "saved");
        check("savedefconfig\n" + context, "saved", settled, Format.DEFCONFIG);
        if (reference.writesBuildFiles()) {
            reference.run(folder, "syncconfig", null);
            Configuration synced = kconfig.resolve(Assignments.read(folder.resolve(".config")));
            check("syncconfig\n" + context, AUTO_CONF, synced, Format.AUTO_CONF);
            check("syncconfig\n" + context, HEADER, synced, Format.AUTOCONF_H);
            check("syncconfig\n" + context, RUSTC_CFG, synced, Format.RUSTC_CFG);
        }
    }

    private void check(String context, String file, Configuration config, Format format) {
        String expected = Tools.read(folder.resolve(file));
        String actual = new String(config.render(format), UTF_8);
        // conf writes these in the order of its hash table.
        boolean same = file.startsWith("include")
                ? expected.lines()
                        .sorted()
                        .toList()
                        .equals(actual.lines().sorted().toList())
                : expected.equals(actual);
        if (!same) {
            differences.add("=== " + context + "--- reference's " + file + "\n" + expected + "--- ours\n" + actual);
        }
    }
}
