package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The API that tools use. */
class LibraryTest {
    private static final String TREE = """
            mainmenu "Title"
            menuconfig NET
            \tbool "Networking"
            \thelp
            \t  First line.
            \t    Indented.
            if NET
            config WIFI
            \tbool "Wi-Fi"
            \tselect RADIO
            config CHANNEL
            \tint "Channel"
            \tdepends on WIFI
            \trange 1 13
            \tdefault 6
            endif
            config RADIO
            \tbool
            choice
            \tprompt "Size"
            config SMALL
            \tbool "Small"
            config LARGE
            \tbool "Large"
            endchoice
            """;

    @TempDir
    Path folder;

    @Test
    void theMenuTreeHasImplicitSubmenusAndNoIfBlocks() {
        Kconfig kconfig = Trees.load(folder, TREE);
        assertThat(outline(kconfig.menu())).isEqualTo("Title[Networking[Wi-Fi[Channel]], RADIO, Size[Small, Large]]");
        Symbol channel = kconfig.symbol("CONFIG_CHANNEL").orElseThrow();
        assertThat(channel.dependency()).hasToString("NET && WIFI");
        assertThat(channel.defaults().get(0).location()).isEqualTo(new Location("Kconfig", 15, 2));
        assertThat(kconfig.symbol("NET").orElseThrow().help()).contains("First line.\n  Indented.");
    }

    @Test
    void givenContentIsReadInPlaceOfAFile() {
        Path top = Tools.write(folder.resolve("Kconfig"), "source \"net\"\n");
        Path net = Tools.write(folder.resolve("net"), "config SAVED\n\tbool\n");
        Loader loader = Kconfig.loader();
        assertThat(loader.content(net, "config UNSAVED\n\tbool\n".getBytes(UTF_8))
                        .load(top)
                        .symbols())
                .hasToString("[UNSAVED]");
        assertThat(loader.content(top, new byte[0]).load(top).symbols()).isEmpty();
        assertThat(loader.load(top).symbols()).hasToString("[SAVED]");
    }

    private static String outline(MenuNode node) {
        return node.prompt().orElseGet(() -> node.symbol().orElseThrow().name())
                + (node.children().isEmpty()
                        ? ""
                        : node.children().stream().map(LibraryTest::outline).toList());
    }

    @Test
    void valuesAndExpressions() {
        Configuration config = Trees.load(folder, TREE)
                .resolve(Assignments.none().with("NET", "true").with("CONFIG_WIFI", "y"));
        assertThat(config.number("CHANNEL")).hasValue(6);
        assertThat(config.evaluate("RADIO && CHANNEL >= 6")).isEqualTo(Tristate.Y);
        assertThat(config.evaluate("CHANNEL = 7")).isEqualTo(Tristate.N);
        assertThatThrownBy(() -> config.evaluate("WIFII")).hasMessageContaining("did you mean WIFI?");
        assertThatThrownBy(() -> config.evaluate("NET &&")).hasMessageContaining("expected a symbol");
        assertThatThrownBy(() -> config.evaluate("")).isInstanceOf(KconfigException.class);
        assertThatThrownBy(() -> config.evaluate("$(shell,date)")).hasMessageContaining("macro cannot be used");
        assertThatThrownBy(() -> config.isEnabled("NTE")).hasMessageContaining("did you mean NET?");
    }

    @Test
    void anExplanationIsData() {
        Explanation why = Trees.load(folder, TREE)
                .resolve(Trees.file("CONFIG_NET=y\nCONFIG_WIFI=y\n"))
                .explain("RADIO");
        Explanation select = why.causes().get(0);
        assertThat(select.kind()).isEqualTo(Explanation.Kind.SELECT);
        assertThat(select.causes().get(0).symbol().orElseThrow().name()).isEqualTo("WIFI");
        assertThat(why).hasToString("RADIO=y\n  selected by WIFI  (Kconfig:10)\n    WIFI=y\n      set to y  (input:2)");
    }

    @Test
    void aLaterLayerReplacesOnPurpose() {
        Assignments layers = Trees.file("CONFIG_NET=y\nCONFIG_WIFI=y\nCONFIG_CHANNEL=oops\nCONFIG_LARGE=y\n")
                .then(Trees.file("CONFIG_CHANNEL=3\nCONFIG_SMALL=y\n"));
        Kconfig kconfig = Trees.load(folder, TREE);
        assertThat(kconfig.resolve(layers).diagnostics()).isEmpty();
        assertThat(kconfig.resolve(layers).isEnabled("SMALL")).isTrue();
        assertThat(kconfig.resolve(layers.with("WIFI", "n").with("CHANNEL", "n"))
                        .diagnostics())
                .isEmpty();
        assertThat(kconfig.resolve(Trees.file("CONFIG_SMALL=y\n# CONFIG_LARGE is not set\n")
                                .with("SMALL", "n"))
                        .diagnostics())
                .isEmpty();
        assertThat(kconfig.resolve(layers.withNotSet("CHANNEL")).value("CHANNEL"))
                .isEqualTo("6");
    }

    @ParameterizedTest
    @EnumSource(
            value = Dialect.class,
            names = {"LINUX", "LINUX_6_1"})
    void changesLaidOverTheirBaseGiveTheConfiguration(Dialect dialect) {
        Set<RandomTree.Feature> features =
                EnumSet.complementOf(EnumSet.of(RandomTree.Feature.CHOICE_MODES, RandomTree.Feature.OPTION_MODULES));
        for (int seed = 0; seed < 300; seed++) {
            RandomTree tree = new RandomTree(seed, 12, features);
            Kconfig kconfig = Trees.load(Kconfig.loader().dialect(dialect), folder, tree.text());
            Assignments base = Trees.file(tree.input());
            Configuration wanted = kconfig.resolve(base.then(Trees.file(tree.input())));
            Configuration actual =
                    kconfig.resolve(base.then(Assignments.parse(wanted.render(Format.changesFrom(base)), "personal")));
            assertThat(actual.toMap()).as("seed %d", seed).isEqualTo(wanted.toMap());
        }
    }

    @Test
    void changesHoldNothingThatFollowsByItselfAndTakeBackOnlyWhatNeverHeld() {
        Kconfig kconfig = Trees.load(folder, TREE);
        Assignments base = Trees.file("CONFIG_NET=y\nCONFIG_WIFI=y\nCONFIG_CHANNEL=3\n");
        assertThat(Trees.text(kconfig.resolve(base), Format.changesFrom(base))).isEmpty();
        String changes = Trees.text(kconfig.resolve(base.with("WIFI", "n")), Format.changesFrom(base));
        assertThat(changes).isEqualTo("# CONFIG_WIFI is not set\n");
        assertThat(kconfig.resolve(base.then(Trees.file(changes))).droppedAssignments())
                .isEmpty();
        Assignments faulty = Trees.file("CONFIG_CHANNEL=3\n");
        assertThat(Trees.text(kconfig.resolve(faulty), Format.changesFrom(faulty)))
                .isEqualTo("# CONFIG_CHANNEL is not set\n");
    }

    @Test
    void everyAssignmentHoldsOrIsReportedAndEverySymbolHasAReason() {
        for (int seed = 0; seed < 300; seed++) {
            RandomTree tree = new RandomTree(seed, 15, EnumSet.allOf(RandomTree.Feature.class));
            Kconfig kconfig = Trees.load(Kconfig.loader().dialect(Dialect.LINUX_6_1), folder, tree.text());
            Configuration config = kconfig.resolve(Trees.file(tree.input()));
            for (Symbol symbol : kconfig.symbols()) {
                boolean reported = config.droppedAssignments().stream()
                        .anyMatch(each -> each.message().matches("('# )?CONFIG_" + symbol + "[= ].*"));
                if (symbol.type() != SymbolType.HEX) {
                    assertThat(reported)
                            .as("seed %d, %s", seed, symbol)
                            .isEqualTo(config.assigned(symbol)
                                    .filter(value -> !value.equals(config.value(symbol.name())))
                                    .isPresent());
                }
                assertThat(config.explain(symbol).causes())
                        .as("seed %d, %s", seed, symbol)
                        .isNotEmpty();
            }
        }
    }

    @Test
    void oneTreeResolvesFromManyThreads() {
        Kconfig kconfig =
                Trees.load(folder, new RandomTree(1, 300, EnumSet.of(RandomTree.Feature.NUMBERS_AND_STRINGS)).text());
        IntFunction<String> job =
                seed -> Trees.text(kconfig.resolve(Assignments.none().filledAtRandom(seed)), Format.DOT_CONFIG);
        List<String> inTurn = IntStream.range(0, 200).mapToObj(job).toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<CompletableFuture<String>> atOnce = IntStream.range(0, 200)
                .mapToObj(seed -> CompletableFuture.supplyAsync(() -> job.apply(seed), pool))
                .toList();
        assertThat(atOnce.stream().map(CompletableFuture::join)).isEqualTo(inTurn);
        assertThat(new HashSet<>(inTurn)).hasSizeGreaterThan(100);
        pool.shutdown();
    }

    @Test
    void aTreeInAJarWithAFunctionAndAShellOfOurOwn() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("tree.jar"), Map.of("create", "true"))) {
            Tools.write(jar.getPath("/k/Kconfig"), "source \"more\"\n");
            Tools.write(jar.getPath("/k/more"), "config A\n\tdef_string \"$(join a, $(WHO)) $(shell,anything)\"\n");
            Kconfig kconfig = Kconfig.loader()
                    .environment(Map.of("WHO", "b"))
                    .function("join", parts -> String.join("+", parts))
                    .shell((command, directory, environment, timeout) -> new Shell.Result(0, "<" + command + ">\n", ""))
                    .load(jar.getPath("/k/Kconfig"));
            assertThat(kconfig.resolve(Assignments.none()).value("A")).isEqualTo("a+b <anything>");
            assertThat(kconfig.files()).containsOnlyKeys("Kconfig", "more");
            assertThat(kconfig.environmentVariables()).containsExactly("WHO");
        }
    }

    @Test
    void rsourceReadsItsNeighbourAndNotANamesakeInTheWorkingDirectory() {
        Tools.write(folder.resolve("src/Kconfig"), "rsource \"part\"\n");
        Tools.write(folder.resolve("src/part"), "config RIGHT\n\tbool\n");
        Path build = Tools.write(folder.resolve("build/part"), "config WRONG\n\tbool\n")
                .getParent();
        assertThat(Kconfig.loader()
                        .workingDirectory(build)
                        .sourceTree(folder.resolve("src"))
                        .load(Path.of("Kconfig"))
                        .symbols())
                .extracting(Symbol::name)
                .containsExactly("RIGHT");
    }

    @Test
    void aQuotedStringReadsBackAsItsText() {
        String text = "a \"b\" \\ c\nd";
        Configuration config = Trees.load(folder, "config S\n\tstring \"s\"\n")
                .resolve(Trees.file("CONFIG_S=" + Assignments.quote(text) + "\n"));
        assertThat(config.value("S")).isEqualTo(text);
    }
}
