package io.github.kconfig4j.solver;

import static io.github.kconfig4j.testkit.RandomTree.Feature.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.testkit.RandomTree;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the solver and the linter against the core's evaluator. */
class ExhaustionTest {
    private static final Set<RandomTree.Feature> FEATURES =
            EnumSet.complementOf(EnumSet.of(CHOICE_MODES, OPTION_MODULES, NUMBERS_AND_STRINGS));

    @TempDir
    Path folder;

    /** Every configuration of a small tree, with the fewest assignments that give it. */
    private static Map<Configuration, Integer> exhaust(Kconfig kconfig) {
        Map<Assignments, Integer> all = Map.of(Assignments.none(), 0);
        for (Symbol symbol : kconfig.symbols().stream()
                .filter(each -> each.prompt().isPresent())
                .toList()) {
            Map<Assignments, Integer> more = new HashMap<>(all);
            for (String value : symbol.type() == SymbolType.TRISTATE
                    ? List.of("n", "m", "y")
                    : symbol.choice().isPresent() ? List.of("y") : List.of("n", "y")) {
                all.forEach((before, count) -> more.put(before.with(symbol.name(), value), count + 1));
            }
            all = more;
        }
        return all.entrySet().stream()
                .collect(Collectors.toMap(each -> kconfig.resolve(each.getKey()), Map.Entry::getValue));
    }

    /** Uses the core's own warning, not the solver's idea of it. */
    private static Set<String> forced(Configuration config) {
        return config.diagnostics().stream()
                .filter(each -> each.code().equals("unmet-select"))
                .map(each -> each.message().replaceFirst(".* ", ""))
                .collect(Collectors.toSet());
    }

    @Test
    void byExhaustionEveryAnswerIsTheSmallestAndEveryFindingIsReal() {
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < 150; seed++) {
            RandomTree tree = new RandomTree(seed, 5, FEATURES);
            Kconfig kconfig =
                    Kconfig.loader().dialect(Dialect.LINUX).load(Tools.write(folder.resolve("Kconfig"), tree.text()));
            Map<Configuration, Integer> all = exhaust(kconfig);
            Configuration start = kconfig.resolve(Assignments.none());
            Map<Configuration, Integer> allowed = new HashMap<>(all);
            allowed.keySet().removeIf(config -> !forced(start).containsAll(forced(config)));
            Solver solver = Solver.of(start);
            for (Symbol symbol : kconfig.symbols()) {
                for (String value : symbol.type() == SymbolType.TRISTATE ? List.of("n", "m", "y") : List.of("n", "y")) {
                    int fewest = allowed.entrySet().stream()
                            .filter(each -> each.getKey().value(symbol.name()).equals(value))
                            .mapToInt(Map.Entry::getValue)
                            .min()
                            .orElse(-1);
                    Answer answer = solver.enable(List.of(symbol + "=" + value));
                    int found = answer.status() == Answer.Status.ALREADY_MET
                            ? 0
                            : answer.status() == Answer.Status.IMPOSSIBLE
                                    ? -1
                                    : answer.fixes().get(0).assignments().size();
                    assertThat(found).as("%s\n%s", answer, tree.text()).isEqualTo(fewest);
                    assertThat(answer.obstacles().isEmpty()).isEqualTo(fewest >= 0);
                    assertThat(answer.fixes())
                            .allMatch(fix -> fix.result().value(symbol.name()).equals(value)
                                    && forced(start).containsAll(forced(fix.result())));
                    seen.merge(answer.status().name(), 1, Integer::sum);
                }
            }
            List<Finding> findings = Lint.of(kconfig).run();
            assertThat(subjects(findings, "(\\w+) can never be .*"))
                    .as(tree.text())
                    .isEqualTo(kconfig.symbols().stream()
                            .map(Symbol::name)
                            .filter(name -> all.keySet().stream().noneMatch(config -> config.isEnabled(name)))
                            .collect(Collectors.toSet()));
            assertThat(subjects(findings, "\\w+ can force (\\w+) .*"))
                    .as(tree.text())
                    .isEqualTo(all.keySet().stream()
                            .flatMap(config -> forced(config).stream())
                            .collect(Collectors.toSet()));
            findings.forEach(finding -> seen.merge(finding.check().name(), 1, Integer::sum));
        }
        assertThat(seen)
                .containsKeys("FOUND", "IMPOSSIBLE", "UNMET_SELECT", "NEVER_ON", "NEVER_PICKED", "DEAD_DEFAULT")
                .doesNotContainKeys("OUT_OF_TIME", "UNDECIDED");
    }

    private static Set<String> subjects(List<Finding> findings, String pattern) {
        return findings.stream()
                .map(finding -> finding.diagnostic().message())
                .filter(message -> message.matches(pattern))
                .map(message -> message.replaceFirst(pattern, "$1"))
                .collect(Collectors.toSet());
    }
}
