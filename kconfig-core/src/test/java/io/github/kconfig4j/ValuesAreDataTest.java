package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.probe.checks.Predefined;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No value runs a command. Each hostile one here tries to start the script {@code mark}, which leaves a file. */
class ValuesAreDataTest {
    private static final List<String> PIECES = List.of(
            "; ./mark;",
            "$(./mark)",
            "`./mark`",
            "| ./mark",
            "&& ./mark",
            "|| ./mark",
            "& ./mark",
            "\n./mark\n",
            ">ran",
            "'; ./mark; '",
            "\"; ./mark; \"",
            "'",
            "\"",
            "\\",
            "\\'",
            "\\n",
            "\\c",
            "%s",
            "#",
            ")",
            "}",
            ",",
            "${IFS}",
            "é",
            "$(shell ./mark)",
            "\uDBFF0\uDBFF",
            "A=b ./mark");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("hostile.seeds", 4));
    }

    private Configuration resolve(String calls, String value) {
        Tools.require("cc", "c++", "ld", "pkg-config");
        Tools.write(folder.resolve("mark"), "#!/bin/sh\n: >ran\n");
        return Trees.load(folder, "config V\n\tstring \"V\"\n" + calls)
                .resolveLeniently(Assignments.none().with("V", value));
    }

    private static String hostile(int seed) {
        List<String> pieces = new ArrayList<>(PIECES);
        Collections.shuffle(pieces, new Random(seed));
        // Balanced quotes first, since a syntax error would hide a hole.
        pieces.removeIf(piece -> seed % 2 == 0 && !piece.contains("mark"));
        // A bar is refused as a flag, before any shell sees the rest.
        pieces.removeIf(piece -> seed % 3 > 0 && piece.contains("|"));
        return String.join(seed % 4 < 2 ? " " : "", pieces.subList(0, 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void throughEveryPredefinedProbe(int seed) {
        List<String> calls = new ArrayList<>(List.of(
                "success echo $V",
                "failure echo \"$V\" '$(value V)'",
                "if-success echo x$V, $V, $V",
                "stdout sh -c 'echo $(value V)'",
                "shell-stdout sh -c \"echo $V\"",
                "shell eval echo $V",
                "javac-option $V",
                "java-has-class $V"));
        for (Predefined probe : Predefined.values()) {
            calls.add((probe.macroName + " " + String.join(", ", Collections.nCopies(probe.parameters.size(), "$V")))
                    .strip());
        }
        StringBuilder tree = new StringBuilder();
        for (String call : calls) {
            tree.append("config Q%d\n\tdef_string $(%s)\n".formatted(tree.length(), call));
        }
        tree.append("CC = cc -DA=$(value V)\nconfig TOOL\n\tdef_string $(cc-name)\nCC = cc\n");
        tree.append("CFLAGS = -DA=\"$(value V)\" '-DB=$(value V)'\nconfig QUOTED\n\tdef_bool $(cc-option -O2)\n");
        tree.append("CFLAGS =\nLDFLAGS = $(value V)\nconfig LINKED\n\tdef_bool $(cc-has-function puts)\n");

        Configuration config = resolve(tree.toString(), hostile(seed));
        assertThat(config.value("V")).isEqualTo(hostile(seed));
        assertThat(config.probes().size() + config.failedProbes().size()).isGreaterThanOrEqualTo(calls.size());
        assertThat(folder.toFile().list()).containsOnly("Kconfig", "mark");
    }

    @Test
    void aCommandGetsTheVeryText() {
        Kconfig kconfig = resolve("config A\n\tdef_bool $(success printf %s \"$V\" >out)\n", "")
                .kconfig();
        for (int seed = 0; seed < 60; seed++) {
            String value = hostile(seed).replace("\uDBFF", "");
            kconfig.resolve(Assignments.none().with("V", value));
            assertThat(Tools.read(folder.resolve("out"))).isEqualTo(value);
        }
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$(cc-option $V) | -wrapper ./mark",
                "$(cc-option -march=$V) | x86-64 -B.",
                "$(cc-option -$V) | fplugin=./mark",
                "$(cc-link-option $V) | -Wl,--plugi=./mark",
                "$(cc-link-option $V) | '| ./mark'",
                "$(cc-option $V) | '-Wa,|,./mark'",
                "$(cc-link-option $V) | -fuse-ld=./mark",
                "$(cc-has-function puts, $V) | @mark",
                "$(cxx-option $V) | -fmodule-mapper=mark",
                "$(ld-option $V) | --error-handling-script=./mark",
                "$(success $CC -E $V -x c /dev/null) | -specs=./mark",
                "$(success echo a; gcc -E -x c /dev/null $V) | -o ran",
                "$(success ${NONE}gcc -E $V -x c /dev/null) | -wrapper ./mark",
                "$(success true&&${HOSTCC:-gcc} -E $V -x c /dev/null) | -wrapper ./mark",
                "$(success gcc -E -x c /dev/null -I`pwd` $V) | -wrapper ./mark",
                "$(success echo `gcc -E -x c /dev/null 2>&1 $V`) | -wrapper ./mark",
                "$(cc-option $V) | -Wa,-al=ran",
                "$(cc-link-option $V) | -Wl,--depend=ran",
                "$(cc-option $V) | -time=ran",
                "$(javac-option $V) | -proc:only -processor Mark"
            })
    void aFlagThatStartsAProgramIsRefused(String call, String value) {
        assertThat(resolve("config A\n\tdef_bool " + call + "\n", value).failedProbes())
                .singleElement()
                .asString()
                .contains("Kconfig:4", "a value cannot give a probe the flag");
        assertThat(folder.toFile().list()).containsOnly("Kconfig", "mark");
    }

    @Test
    void theTreeItselfMayNameAProgramByAValue() {
        Tools.require("gcc");
        resolve("config A\n\tdef_bool $(success gcc -wrapper $V -E -x c /dev/null)\n", "./mark");
        assertThat(folder.resolve("ran")).exists();
        assertThat(resolve("config A\n\tdef_bool $(cc-link-option $V)\n", "-O2 -Wl,-Bdynamic,-O1 -fomit-frame-pointer")
                        .value("A"))
                .isEqualTo("y");
    }

    @Test
    void aCommandThatOnlyReadsTextTakesAnyFlag() {
        String call = "$(success if test -n \"$V\"; then for f in $V; do echo $V; done; fi)";
        assertThat(resolve("config A\n\tdef_bool " + call + "\n", "-O2 -MMD").value("A"))
                .isEqualTo("y");
    }
}
