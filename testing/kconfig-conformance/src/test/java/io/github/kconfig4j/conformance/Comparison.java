package io.github.kconfig4j.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One run of a reference program beside the library. */
record Comparison(Dialect dialect, Reference reference, Path folder, String tree, String mode, String input) {
    private static final List<String> LAYERS = List.of("lower", "middle", "upper");

    /** Returns the empty string if the files agree, and nothing if the reference has no answer. */
    Optional<String> difference() {
        Kconfig kconfig = Kconfig.loader()
                .environment(RandomTree.ENVIRONMENT)
                .dialect(dialect)
                .load(Tools.write(folder.resolve("Kconfig"), tree));
        Configuration config = kconfig.resolve(
                switch (mode) {
                    case "allnoconfig" -> Assignments.none().filledWith(Tristate.N);
                    case "allmodconfig" -> Assignments.none().filledWith(Tristate.M);
                    case "allyesconfig" -> Assignments.none().filledWith(Tristate.Y);
                    case "merge" -> layers();
                    default -> Assignments.read(Tools.write(folder.resolve("input"), input));
                });
        // After a rejected number, or a choice with both y and m, the older programs are consistent only in defconfig,
        // and the oldest not even there.
        boolean faulty = kconfig.symbols().stream().anyMatch(symbol -> isFaulty(symbol, config));
        boolean asks = kconfig.symbols().stream()
                .anyMatch(symbol -> !config.isAnswered(symbol) && config.isChangeable(symbol));
        if ((mode.equals("syncconfig") && (asks || !reference.writesBuildFiles()))
                || (faulty && (mode.startsWith("s") || dialect == Dialect.LEGACY))) {
            return Optional.empty();
        }
        String flag = mode.equals("merge")
                ? "merge=" + String.join(",", LAYERS)
                : mode.equals("defconfig") || faulty
                        ? "defconfig=input"
                        : mode.equals("savedefconfig") ? "savedefconfig=saved" : mode;
        Tools.write(folder.resolve(".config"), input);
        if (!reference.run(folder, flag)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (mode) {
                    case "savedefconfig" -> compare("saved", config, Format.DEFCONFIG);
                    case "syncconfig" ->
                        compare("include/config/auto.conf", config, Format.AUTO_CONF)
                                + compare("include/generated/autoconf.h", config, Format.AUTOCONF_H)
                                + (dialect == Dialect.KCONFIGLIB
                                        ? ""
                                        : compare("include/generated/rustc_cfg", config, Format.RUSTC_CFG));
                    default -> compare(".config", config, Format.DOT_CONFIG);
                });
    }

    /** Cuts the input into files. */
    private Assignments layers() {
        List<String> lines = input.lines().map(line -> line + "\n").toList();
        Assignments all = Assignments.none();
        for (int i = 0; i < LAYERS.size(); i++) {
            List<String> part = lines.subList(i * lines.size() / LAYERS.size(), (i + 1) * lines.size() / LAYERS.size());
            all = all.then(Assignments.read(Tools.write(folder.resolve(LAYERS.get(i)), String.join("", part))));
        }
        return all;
    }

    private static boolean isFaulty(Symbol symbol, Configuration config) {
        List<String> inChoice = symbol.choice().stream()
                .flatMap(choice -> choice.members().stream())
                .flatMap(member -> config.assigned(member).stream())
                .toList();
        return (config.assigned(symbol).isPresent() && !config.isAnswered(symbol))
                || inChoice.containsAll(List.of("y", "m"));
    }

    private String compare(String file, Configuration config, Format format) {
        String expected = Tools.read(folder.resolve(file));
        String actual = new String(config.render(format), UTF_8);
        // conf writes the files under include in the order of its hash table.
        boolean same = file.startsWith("include")
                ? expected.lines()
                        .sorted()
                        .toList()
                        .equals(actual.lines().sorted().toList())
                : expected.equals(actual);
        return same
                ? ""
                : "=== " + mode + "\n" + tree + "--- input\n" + input + "--- the reference's " + file + "\n" + expected
                        + "--- ours\n" + actual;
    }

    /** Drops lines of the tree and the input for as long as the difference remains. */
    Comparison shrunk() {
        Comparison best = this;
        for (int span : new int[] {8, 5, 4, 3, 2, 1, 4, 3, 2, 1}) {
            for (int line = (int) best.tree.lines().count() - span; line > 0; line--) {
                best = best.orSmaller(without(best.tree, line, span), best.input);
            }
            for (int line = (int) best.input.lines().count() - span; line >= 0; line--) {
                best = best.orSmaller(best.tree, without(best.input, line, span));
            }
        }
        return best;
    }

    private Comparison orSmaller(String smallerTree, String smallerInput) {
        Comparison smaller = new Comparison(dialect, reference, folder, smallerTree, mode, smallerInput);
        try {
            boolean tidy = Kconfig.loader()
                    .environment(RandomTree.ENVIRONMENT)
                    .dialect(dialect)
                    .load(Tools.write(folder.resolve("Kconfig"), smallerTree))
                    .diagnostics()
                    .isEmpty();
            return tidy && !smaller.difference().orElse("").isEmpty() ? smaller : this;
        } catch (KconfigException | AssertionError noLongerValid) {
            return this;
        }
    }

    private static String without(String text, int first, int count) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> i < first || i >= first + count)
                .mapToObj(i -> lines.get(i) + "\n")
                .collect(Collectors.joining());
    }
}
