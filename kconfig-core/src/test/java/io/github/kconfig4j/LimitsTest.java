package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The POM runs these under -Xmx256m. */
class LimitsTest {
    private static final int CHAIN = 100_000;

    @TempDir
    Path folder;

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of("expression nests", "config A\n\tdef_bool " + "(".repeat(5000) + "y\n"),
                Arguments.of("expression nests", "config A\n\tdef_bool " + "!".repeat(5000) + "y\n"),
                Arguments.of("blocks nest", "if y\n".repeat(5000)),
                Arguments.of("more tokens", "config A\n\tdef_bool " + "A||".repeat(200_000) + "\n"),
                Arguments.of("macro calls nest", "f = $(f,$(1))\n$(f,x)\n"),
                Arguments.of("macro calls nest", "$(".repeat(5000) + ")".repeat(5000) + "\n"),
                Arguments.of("macro calls nest", "$(call" + " call,".repeat(5000) + " x)\n"),
                Arguments.of("expands to more", "a := xxxxxxxx\n" + "a := $(a)$(a)\n".repeat(40)),
                Arguments.of(
                        "more work", lines(40, i -> "a" + (i + 1) + " = $(a" + i + ")$(a" + i + ")\n") + "$(a40)\n"),
                Arguments.of("Java's heap", lines(1_000_000, i -> "config S" + i + "\n\tbool \"s\"\n")),
                Arguments.of("30 errors", "nonsense\n".repeat(100_000)));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("excesses")
    void anExcessIsRefusedWithItsPlace(String message, String tree) {
        assertThatThrownBy(() -> Trees.load(folder, tree))
                .isInstanceOf(KconfigException.class)
                .hasMessageContaining(message)
                .hasMessageMatching("(?s)Kconfig:\\d+(:\\d+)?: error.*");
    }

    @Test
    void whatIsJustWithinTheLimitsWorks() {
        String deep = "(A && (y || ".repeat(127) + "y" + "))".repeat(127);
        Configuration config = Trees.defaults(
                Kconfig.loader(),
                folder,
                "config A\n\tdef_bool y\n" + "if A\n".repeat(256) + "config B\n\tdef_bool y\n\tdepends on " + deep
                        + "\n" + "endif\n".repeat(256));
        assertThat(config.explain("B").toString()).startsWith("B=y");
        assertThat(config.evaluate(config.kconfig().symbol("B").orElseThrow().dependency()))
                .isEqualTo(Tristate.Y);
    }

    @Test
    void files() throws IOException {
        try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            huge.setLength(1L << 30);
        }
        assertThatThrownBy(() -> Trees.load(folder, "source \"huge\"\n"))
                .hasMessageContainingAll("Kconfig:1", "64 MiB");
        assertThatThrownBy(() -> Assignments.read(folder.resolve("huge"))).hasMessageContainingAll("huge", "64 MiB");
        IntStream.range(0, 200)
                .forEach(i -> Tools.write(folder.resolve("deep" + i), "source \"deep" + (i + 1) + "\"\n"));
        assertThatThrownBy(() -> Trees.load(folder, "source \"deep0\"\n"))
                .hasMessageContaining("source statements nest");
        IntStream.range(0, 40)
                .forEach(i -> Tools.write(
                        folder.resolve("wide" + i), i == 39 ? "" : ("source \"wide" + (i + 1) + "\"\n").repeat(2)));
        assertThatThrownBy(() -> Trees.load(folder, "source \"wide0\"\n")).hasMessageContaining("100000 files");
    }

    @Test
    void aCommandsOutput() {
        Tools.require("sh", "yes");
        assertThatThrownBy(() -> Trees.load(folder, "$(shell,yes)\n")).hasMessageContainingAll("Kconfig:1", "1 MiB");
        assertThatThrownBy(() -> Trees.load(folder, "a := $(success yes | head -c 1000000)\n".repeat(300)))
                .hasMessageContainingAll("Kconfig:34", "32 MiB");
    }

    @Test
    void aLongChainResolvesAndExplainsDownToItsRoot() {
        Kconfig kconfig = Trees.load(
                folder,
                lines(CHAIN, i -> "config S" + i + "\n\tbool \"S\"\n\tdefault y\n\tdepends on S" + (i + 1) + "\n")
                        + "config S" + CHAIN + "\n\tbool \"Root\"\n");
        assertThat(kconfig.resolve(Assignments.none().with("S" + CHAIN, "y")).isEnabled("S0"))
                .isTrue();
        Configuration off = kconfig.resolve(Assignments.none().with("S0", "y"));
        assertThat(off.explain("S0").toString())
                .contains("S" + CHAIN + "=n", "nothing sets it")
                .hasLineCount(16);
        assertThat(off.droppedAssignments()).singleElement().asString().contains("S" + CHAIN + "=n");
        assertThat(kconfig.resolve(Trees.file(lines(CHAIN, i -> "CONFIG_S" + i + "=y\n")))
                        .droppedAssignments())
                .hasSize(CHAIN);
    }
}
