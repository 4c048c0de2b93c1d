package io.github.kconfig4j.conformance;

import static io.github.kconfig4j.testkit.RandomTree.Feature.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.RandomTree.Quirk;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The program that defines a dialect. */
record Reference(List<String> command, Set<RandomTree.Feature> features, boolean writesBuildFiles) {
    private static final int ABORTED = 134;
    private static final int SEGMENTATION_FAULT = 139;

    static Reference of(Dialect dialect) {
        Set<RandomTree.Feature> today = EnumSet.complementOf(EnumSet.of(CHOICE_MODES, OPTION_MODULES));
        return switch (dialect) {
            case LINUX, EXTENDED ->
                new Reference(List.of(Linux.release("6.12").conf().toString(), "-s"), today, true);
            case LINUX_6_1 ->
                new Reference(
                        List.of(Linux.release("6.1").conf().toString(), "-s"),
                        EnumSet.complementOf(EnumSet.of(OPTION_MODULES)),
                        true);
            case LEGACY -> {
                Tools.require("kconfig-conf");
                // It orders y, m and n as text; see the known differences in docs/language.md.
                yield new Reference(
                        List.of("kconfig-conf", "-s"), EnumSet.complementOf(EnumSet.of(ODD_COMPARISONS)), false);
            }
            case KCONFIGLIB ->
                new Reference(
                        List.of(
                                "/usr/bin/python3",
                                Path.of("src/test/python/kconfiglib_conf.py")
                                        .toAbsolutePath()
                                        .toString()),
                        EnumSet.complementOf(EnumSet.of(NEGATIVE_NUMBERS)),
                        true);
            case U_BOOT, COREBOOT, ZEPHYR, ESP_IDF ->
                throw new IllegalArgumentException("Debian does not package the program of " + dialect);
        };
    }

    static Set<Quirk> quirksOf(Dialect dialect) {
        return switch (dialect) {
            case LINUX, EXTENDED -> Set.of(Quirk.TAUTOLOGY_LOOPS, Quirk.CONSTANT_LOOPS);
            case LINUX_6_1 -> Set.of(Quirk.TAUTOLOGY_LOOPS, Quirk.MACRO_CHOICE_NAMES);
            case LEGACY -> Set.of(Quirk.TAUTOLOGY_LOOPS, Quirk.CARRIERS);
            default ->
                Set.of(
                        Quirk.DEAD_LINE_LOOPS,
                        Quirk.SHARED_MEMBERS,
                        Quirk.MACRO_CHOICE_NAMES,
                        Quirk.QUOTED_CHOICE_NAMES,
                        Quirk.VARIABLES,
                        Quirk.CARRIERS);
        };
    }

    /** Returns false if the program crashed, which the oldest does on some trees. */
    boolean run(Path folder, String mode) {
        List<String> line = new ArrayList<>(command);
        line.add("--" + mode);
        line.add("Kconfig");
        Tools.Outcome outcome = Tools.run(folder, RandomTree.ENVIRONMENT, "", line);
        assertThat(outcome.status()).as(outcome.output()).isIn(0, ABORTED, SEGMENTATION_FAULT);
        return outcome.status() == 0;
    }
}
