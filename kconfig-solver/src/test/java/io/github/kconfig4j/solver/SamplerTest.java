package io.github.kconfig4j.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.testkit.OptionTrees;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SamplerTest {
    private static final String SHOP = """
            config NET
            \tbool "Net"
            config PORTS
            \tint "Ports"
            \tdefault 1
            config TLS
            \tbool "TLS"
            \tdepends on NET
            config CLUSTER
            \tbool "Cluster"
            \tdepends on PORTS > 1
            config LOG
            \tbool "Log"
            \tdefault y
            config NEVER
            \tbool "Never"
            \tdepends on n
            choice
            \tprompt "Store"
            config MEMORY
            \tbool "Memory"
            config DISK
            \tbool "Disk"
            endchoice
            """;

    @TempDir
    Path folder;

    private Configuration defaults(String tree) {
        return Kconfig.loader()
                .load(Tools.write(folder.resolve("Kconfig"), tree))
                .resolve(Assignments.none());
    }

    private static Set<String> pairs(Configuration config) {
        List<String> values = config.kconfig().symbols().stream()
                .filter(symbol -> symbol.prompt().isPresent() && symbol.type().isLogical())
                .map(symbol -> symbol + "=" + config.value(symbol.name()))
                .toList();
        Set<String> pairs = new HashSet<>();
        for (int i = 0; i < values.size(); i++) {
            for (String later : values.subList(i + 1, values.size())) {
                pairs.add(values.get(i) + " " + later);
            }
        }
        return pairs;
    }

    private static boolean isValid(Configuration config) {
        return config.diagnostics().stream().noneMatch(each -> each.code().equals("unmet-select"));
    }

    private static boolean membersHold(Configuration config) {
        return config.kconfig().symbols().stream()
                .filter(symbol -> symbol.choice().isPresent())
                .allMatch(member -> config.assigned(member)
                        .map(config.value(member.name())::equals)
                        .orElse(true));
    }

    /** Checks that each configuration is valid and that all its changes hold. */
    private static Set<String> pairs(Sample sample) {
        Set<String> pairs = new HashSet<>();
        for (Sample.Entry entry : sample.entries()) {
            Configuration config = entry.configuration();
            assertThat(isValid(config)).isTrue();
            assertThat(config.droppedAssignments())
                    .as("%s", entry)
                    .allMatch(each -> each.location().file().equals(".config"));
            pairs.addAll(pairs(config));
        }
        assertThat(sample.covered()).isEqualTo(pairs.size());
        return pairs;
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 2", "2, 4", "10, 6", "100, 10"})
    void independentOptionsTakeTheLeastPossible(int options, int least) {
        Sample sample = Sampler.of(defaults(OptionTrees.independent(options))).pairwise();
        assertThat(sample.entries()).hasSize(least);
        assertThat(pairs(sample)).hasSize(2 * options * (options - 1));
    }

    @ParameterizedTest
    @EnumSource(
            value = Dialect.class,
            names = {"LINUX", "LINUX_6_1", "KCONFIGLIB"})
    void aSampleCoversWhatTryingEveryAnswerReaches(Dialect dialect) {
        Set<RandomTree.Feature> features = dialect == Dialect.LINUX
                ? Set.of(RandomTree.Feature.IMPLY)
                : Set.of(RandomTree.Feature.IMPLY, RandomTree.Feature.CHOICE_MODES, RandomTree.Feature.OPTION_MODULES);
        int compared = 0;
        for (int seed = 0; seed < Integer.getInteger("sampler.trees", 20); seed++) {
            RandomTree tree = new RandomTree(seed, 5, features);
            Kconfig kconfig =
                    Kconfig.loader().dialect(dialect).load(Tools.write(folder.resolve("Kconfig"), tree.text()));
            Set<String> reachable = new HashSet<>();
            if (kconfig.symbols().stream()
                            .filter(symbol -> symbol.prompt().isPresent())
                            .count()
                    > 7) {
                continue;
            }
            everyAnswer(kconfig).stream()
                    .map(kconfig::resolve)
                    .filter(SamplerTest::membersHold)
                    .filter(SamplerTest::isValid)
                    .forEach(config -> reachable.addAll(pairs(config)));
            if (!reachable.isEmpty()) {
                byte[] settled = kconfig.resolve(Assignments.none()).render(Format.DOT_CONFIG);
                Sample sample = Sampler.of(kconfig.resolve(
                                seed % 2 == 0 ? Assignments.none() : Assignments.parse(settled, ".config")))
                        .pairwise();
                assertThat(pairs(sample)).as(tree.text()).containsAll(reachable);
                assertThat(sample.undecided()).isZero();
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(7);
    }

    private static List<Assignments> everyAnswer(Kconfig kconfig) {
        List<Assignments> all = new ArrayList<>(List.of(Assignments.none()));
        for (Symbol symbol : kconfig.symbols()) {
            if (symbol.prompt().isPresent()) {
                List<Assignments> before = List.copyOf(all);
                if (symbol.choice().isEmpty()) {
                    all.clear();
                }
                for (String value : symbol.type() == SymbolType.TRISTATE ? List.of("n", "m", "y") : List.of("n", "y")) {
                    if (symbol.choice().isEmpty() || !value.equals("n")) {
                        before.forEach(each -> all.add(each.with(symbol.name(), value)));
                    }
                }
            }
        }
        return all;
    }

    @Test
    void everyPairOfLinkedOptionsIsCoveredOrForbiddenAndTheSampleRepeats() {
        Sample sample = Sampler.of(defaults(OptionTrees.linked(100, 1))).pairwise();
        assertThat(pairs(sample).size() + sample.forbidden()).isEqualTo(2 * 100 * 99);
        assertThat(Sampler.of(defaults(OptionTrees.linked(100, 1))).pairwise().entries())
                .hasToString(sample.entries().toString());
    }

    @Test
    void othersChangeOnlyWhereTheVariedOptionsNeedIt() {
        Kconfig kconfig = defaults(SHOP).kconfig();
        Configuration base = kconfig.resolve(Assignments.parse("CONFIG_DISK=y\n".getBytes(UTF_8), "defconfig"));
        Sample sample = Sampler.of(base).vary(List.of("CONFIG_TLS", "CLUSTER")).pairwise();
        assertThat(sample).hasToString("4 configurations cover 4 pairs");
        assertThat(sample.entries().stream()
                        .map(entry -> String.join(" ", entry.changes().keySet())))
                .containsExactlyInAnyOrder("", "NET TLS", "PORTS CLUSTER", "NET PORTS TLS CLUSTER");
    }

    @Test
    void eachOptionIsChangedWithWhatThatNeeds() {
        Sample sample =
                Sampler.of(defaults(SHOP.replace("PORTS > 1", "PORTS = 2"))).each();
        assertThat(sample.entries().stream().map(Object::toString))
                .containsExactly(
                        "defaults {}",
                        "NET-y {NET=y}",
                        "TLS-y {NET=y, TLS=y}",
                        "CLUSTER-y {PORTS=2, CLUSTER=y}",
                        "LOG-n {LOG=n}",
                        "DISK-y {DISK=y}");
        assertThat(sample).hasToString("6 configurations cover 13 values; the tree forbids 1 more");
    }

    @Test
    void aProbeThatReadsAnOptionIsAskedForEachOfItsValues() {
        Tools.require("sh");
        Sample sample = Sampler.of(
                        defaults(
                                "config A\n\tbool \"a\"\nconfig B\n\tbool \"b\"\n\tdepends on $(success test $(value A) = y)\n"))
                .pairwise();
        assertThat(pairs(sample)).containsExactlyInAnyOrder("A=n B=n", "A=y B=n", "A=y B=y");
        assertThat(sample.forbidden()).isOne();
    }

    @Test
    void runningOutOfTimeProvesNothing() {
        Sampler sampler = Sampler.of(defaults(SHOP)).timeout(Duration.ZERO);
        Sample sample = sampler.each();
        assertThat(List.of(sample.covered(), sample.forbidden(), sample.undecided()))
                .containsExactly(7L, 1L, 6L);
        assertThatThrownBy(sampler::pairwise).hasMessageContaining("time ran out");
    }

    @Test
    void whatCannotBeSampledIsRefusedWithAdvice() {
        assertThatThrownBy(Sampler.of(defaults(OptionTrees.independent(2001)))::pairwise)
                .hasMessageContainingAll("2001 options", "--vary");
        assertThatThrownBy(Sampler.of(defaults(SHOP)).vary(List.of("PORTS"))::pairwise)
                .hasMessageContaining("no bool or tristate");
        assertThatThrownBy(Sampler.of(defaults(SHOP)).vary(List.of("CLUSTR"))::each)
                .hasMessageContaining("CLUSTER");
        assertThatThrownBy(
                        Sampler.of(defaults(
                                "config A\n\tdef_bool y\n\tselect B\nconfig B\n\tbool \"b\"\n\tdepends on n\n"))
                                ::pairwise)
                .hasMessageContaining("past its dependencies");
    }
}
