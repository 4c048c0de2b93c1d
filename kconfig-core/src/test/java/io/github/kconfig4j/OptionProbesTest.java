package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Probes that use {@code $(value NAME)}. */
class OptionProbesTest {
    private static final String WORD = "config WORD\n\tstring \"Word\"\n\tdefault \"a  b\"\n";

    @TempDir
    Path folder;

    @BeforeEach
    void needsAShell() {
        Tools.require("sh");
    }

    private Kconfig load(Loader loader, String tree) {
        return Trees.load(loader, folder, WORD + tree.replace(" / ", "\n") + "\n");
    }

    private static Assignments word(String value) {
        return Assignments.none().with("WORD", value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '~',
            value = {
                "config A / def_string \"<$(value WORD)>\" → <a  b>",
                "config A / def_string $(shell printf '<%s>' $(value WORD) \"$(value,WORD)\" 'x$(value WORD)') → <a><b><a  b><xa  b>",
                "config A / def_string $(shell sh -c 'echo $(value WORD)') → a b",
                "config A / def_string $(shell echo $WORD '$WORD' $HOME) → a b $WORD home",
                "config A / def_string $(shell WORD=own; echo $WORD) → own",
                "config HOME / def_string \"symbol\" / config A / def_string $(shell echo $HOME) → home",
                "config A / def_string \"$(shell echo x$A$B)\" / config B / def_bool y → x",
                "x := $(shell echo $(value WORD)c) / f = $(shell,echo $(1) $(x)) / config A / def_string $(f,$(x)) → a bc a bc",
                "config A / def_string $(if-success test \"$WORD\" = c, $(shell exit $WORD), $(upper $WORD)) → A  B",
                "config A / def_string \"$(value B)$(value N)$(value H)\" / config B / bool / config N / def_int 7 / config H / def_hex 0x1f → n70x1f",
                "config A / bool / option shell=\"test -n '$(value WORD)'\" → y",
                "config A / def_int 9 / range 1 $(shell set -- $WORD; echo $#) → 2",
                "config A / def_bool $(value B) < m / config B / bool → y",
                "config A / def_bool $(java-has-class java.lang.$(value B)) / config B / def_string \"Byte\" → y",
                "config B / def_bool y / select A if $(failure test -z \"$WORD\") / config A / bool → y"
            })
    void aValueStandsWhereverAnOperandDoes(String tree, String expected) {
        Loader loader = Kconfig.loader()
                .environment(Map.of("HOME", "home"))
                .function("upper", arguments -> arguments.get(0).toUpperCase(Locale.ROOT));
        Configuration config = load(loader, tree).resolve(Assignments.none());
        assertThat(config.value("A")).isEqualTo(expected);
        assertThat(config.diagnostics()).isEmpty();
        assertThat(config.kconfig().diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '→',
            quoteCharacter = '~',
            value = {
                "config $(value WORD) → Kconfig:4 → shape never depends",
                "menu \"$(value WORD)\" / endmenu → Kconfig:4 → shape never depends",
                "source \"$(shell echo $WORD)\" → Kconfig:4 → shape never depends",
                "$(shell,touch $(value WORD)) → Kconfig:4 → shape never depends",
                "$(error-if,$(value WORD),no) → Kconfig:4 → shape never depends",
                "config A / def_bool $($(value WORD)) → Kconfig:5 → shape never depends",
                "config A / def_bool $(value WORDS) → Kconfig:5 → did you mean",
                "config A / def_bool $(success test $(value B)) / config B / def_bool A → Kconfig:5 → recursive",
                "config A / int / range 0 $(shell echo $(value B)) / config B / def_int A → Kconfig:6 → recursive"
            })
    void aTreeIsRefusedAtThePlace(String tree, String place, String words) {
        assertThatThrownBy(() -> load(Kconfig.loader(), tree)).hasMessageContainingAll(place, words);
    }

    @Test
    void eachCommandRunsOnceForEachSetOfValuesFromAnyThread() {
        Kconfig kconfig = load(Kconfig.loader(), "config A / def_string $(shell echo $WORD | tee -a runs)");
        assertThat(folder.resolve("runs")).doesNotExist();
        assertThat(kconfig.isPortable()).isFalse();
        IntStream.range(0, 60)
                .parallel()
                .forEach(i -> assertThat(kconfig.resolve(word("w" + i % 3)).value("A"))
                        .isEqualTo("w" + i % 3));
        assertThat(Tools.read(folder.resolve("runs")).lines()).containsExactlyInAnyOrder("w0", "w1", "w2");
        assertThat(kconfig.probes()).isEmpty();
        assertThat(kconfig.resolve(word("w1")).probes())
                .extracting(Probe::result)
                .containsExactly("w1");
    }

    @Test
    void aProbeThatNoValueNeedsRunsNotEvenForAnExplanation() {
        Configuration config = load(Kconfig.loader().shell(Shell.denying()), """
                        config USE
                        bool "Use"
                        config A
                        bool "A"
                        depends on $(success $WORD) && USE
                        default $(success $WORD) if USE
                        """)
                .resolve(Assignments.none().with("A", "y"));
        assertThat(config.probes()).isEmpty();
        assertThat(config.explain("A").toString()).contains("USE=n", "was not needed");
        assertThat(config.diagnostics()).singleElement().asString().contains("USE");
        assertThat(Trees.text(config, Format.DEFCONFIG)).isEmpty();
    }

    @Test
    void aFailureThrowsOrKeepsTheConfigurationFromBeingWritten() {
        String tree = "CC = $(value WORD) / config A / def_bool $(cc-option -O2)";
        assertThatThrownBy(() ->
                        load(Kconfig.loader().shell(Shell.denying()), tree).resolve(word("cc")))
                .hasMessageContainingAll("Kconfig:6", "turned off");
        assertThatThrownBy(() -> load(Kconfig.loader().shellTimeout(Duration.ofMillis(100)), tree)
                        .resolve(word(Tools.write(folder.resolve("slow"), "#!/bin/sh\nsleep 60\n")
                                .toString())))
                .hasMessageContainingAll("Kconfig:6", "limit of 0.1 s");
        Kconfig kconfig = load(Kconfig.loader(), tree);
        assertThatThrownBy(() -> kconfig.resolve(word(""))).hasMessageContaining("CC is empty");
        assertThatThrownBy(() -> kconfig.resolve(word("false"))).hasMessageContaining("cannot compile an empty source");
        Configuration broken = kconfig.resolveLeniently(word("no-such-cc"));
        assertThat(broken.failedProbes()).singleElement().asString().contains("Kconfig:6", "WORD is 'no-such-cc'");
        assertThat(broken.explain("A").toString()).contains("cannot run 'no-such-cc'");
        assertThatThrownBy(() -> broken.render(Format.DOT_CONFIG)).hasMessageContaining("no-such-cc");
    }

    @Test
    void anAnswerOfTheWrongTypeIsNamed() {
        assertThat(load(Kconfig.loader(), "config A / def_bool $(shell echo $WORD)")
                        .resolve(Assignments.none())
                        .diagnostics())
                .singleElement()
                .asString()
                .contains("Kconfig:5", "gave 'a b'");
    }

    @Test
    void anOptionPicksTheCompilerWithTheCacheAndTheExplanationsOfAnyProbe() {
        Tools.require("gcc", "clang");
        String tree = """
                CC = $(value WORD)
                config A
                def_bool $(cc-option -Weverything)
                config B
                def_bool $(success $(CC) -Weverything -E -x c /dev/null)
                """;
        Loader loader = Kconfig.loader().probeCache(folder.resolve("cache"));
        for (Probe.Origin origin : new Probe.Origin[] {Probe.Origin.RAN, Probe.Origin.CACHED}) {
            Kconfig kconfig = load(loader, tree);
            Configuration clang = kconfig.resolve(word("clang"));
            Configuration gcc = kconfig.resolve(Trees.file("CONFIG_WORD=\"gcc -O2\"\n"));
            assertThat(clang.probes()).extracting(Probe::result).containsExactly("y", "y");
            assertThat(gcc.probes()).extracting(Probe::result).containsExactly("n", "n");
            assertThat(gcc.probes()).extracting(Probe::origin).containsOnly(origin);
            assertThat(gcc.tools()).containsExactly(Map.entry("CC", "gcc -O2"));
            assertThat(gcc.explain("A").toString())
                    .containsSubsequence("A=n", "probe $(cc-option", "unrecognized", "WORD=\"gcc -O2\"", "input:1");
        }
    }
}
