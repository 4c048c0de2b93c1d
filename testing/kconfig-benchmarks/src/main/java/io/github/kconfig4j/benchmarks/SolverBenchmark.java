package io.github.kconfig4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.solver.Answer;
import io.github.kconfig4j.solver.Check;
import io.github.kconfig4j.solver.Finding;
import io.github.kconfig4j.solver.Fix;
import io.github.kconfig4j.solver.Lint;
import io.github.kconfig4j.solver.Solver;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The solver and the select check on x86_64_defconfig, with every result given to the real conf. */
final class SolverBenchmark {
    private static final int SYMBOLS = 200;
    private static final long SEED = 1;
    private static final String UNMET = "unmet direct dependencies detected for ";

    private SolverBenchmark() {}

    static void run(Bench bench) {
        double conf = Bench.median(Bench.inTurn(bench::confDefconfig)[0]);
        String dotConfig = Tools.read(bench.folder.resolve(".config"));
        Kconfig kconfig = bench.defconfig().kconfig();
        Configuration config = kconfig.resolve(Assignments.parse(dotConfig.getBytes(UTF_8), ".config"));
        List<Symbol> hidden = new ArrayList<>(kconfig.symbols().stream()
                .filter(symbol -> symbol.prompt().isPresent()
                        && !config.isEnabled(symbol.name())
                        && config.evaluate(symbol.visibility()) == Tristate.N)
                .toList());
        Collections.shuffle(hidden, new Random(SEED));

        Map<Symbol, Answer> answers = new LinkedHashMap<>();
        // A new solver for each, as on the command line.
        double[] times = hidden.stream()
                .limit(SYMBOLS)
                .mapToDouble(symbol -> Bench.seconds(
                        () -> answers.put(symbol, Solver.of(config).enable(List.of(symbol.name())))))
                .toArray();
        System.out.println(answers.values().stream()
                        .collect(Collectors.groupingBy(Answer::status, TreeMap::new, Collectors.counting()))
                + " of " + SYMBOLS);
        System.out.printf(
                "median %.2f s (%.2f of conf), longest %.2f s%n",
                Bench.median(times),
                Bench.median(times) / conf,
                DoubleStream.of(times).max().orElseThrow());

        Lint lint = Lint.of(kconfig);
        Stream.of(Check.values())
                .filter(check -> check != Check.UNMET_SELECT && check != Check.UNDECIDED)
                .forEach(lint::skip);
        List<Finding> findings = new ArrayList<>();
        double lintTime = Bench.seconds(() -> findings.addAll(lint.run()));
        System.out.printf(
                "select check: %.0f s, %d findings, %d confirmed by conf%n",
                lintTime,
                findings.size(),
                findings.stream()
                        .filter(finding -> confirms(bench, kconfig, finding))
                        .count());

        List<Map.Entry<Symbol, Fix>> fixes = answers.entrySet().stream()
                .flatMap(each -> each.getValue().fixes().stream().map(fix -> Map.entry(each.getKey(), fix)))
                .toList();
        System.out.println("giving " + fixes.size() + " fixes to conf");
        System.out.println(
                fixes.parallelStream()
                                .filter(each -> holds(bench, dotConfig, each.getKey(), each.getValue()))
                                .count() + " of " + fixes.size() + " hold");
    }

    private static boolean holds(Bench outer, String dotConfig, Symbol goal, Fix fix) {
        Bench bench = new Bench(outer.folder.resolve(UUID.randomUUID().toString()));
        Path file = Tools.write(
                bench.folder.resolve(".config"),
                dotConfig + lines(fix.assignments(), fix.result().kconfig()));
        // With this file there, conf spares itself thousands of others.
        Tools.write(bench.folder.resolve("include/config/auto.conf"), "");
        boolean holds = !bench.conf("--olddefconfig").contains(UNMET)
                && Tools.read(file).contains("\nCONFIG_" + goal + "=")
                && Tools.read(file).equals(new String(fix.result().render(Format.DOT_CONFIG), UTF_8));
        if (!holds) {
            System.out.println("conf disagrees for " + goal + ": " + fix.assignments());
        }
        return holds;
    }

    private static boolean confirms(Bench bench, Kconfig kconfig, Finding finding) {
        Tools.write(bench.folder.resolve("witness"), lines(finding.witness(), kconfig));
        return bench.conf("--defconfig=witness")
                .contains(UNMET + finding.diagnostic().message().replaceFirst("\\w+ can force (\\w+) .*", "$1") + "\n");
    }

    private static String lines(Map<String, String> assignments, Kconfig kconfig) {
        return assignments.entrySet().stream()
                .map(each -> "CONFIG_" + each.getKey() + "="
                        + (kconfig.symbol(each.getKey()).orElseThrow().type() == SymbolType.STRING
                                ? Assignments.quote(each.getValue())
                                : each.getValue())
                        + "\n")
                .collect(Collectors.joining());
    }
}
