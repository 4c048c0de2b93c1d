package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.OptionProbe;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Encodes a probe that reads options, by running it for each set of values that they can have together. */
final class ProbeCases {
    private static final int MAX_SETS = 64;
    private static final long PRUNING_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Some values of the options, and when they have them. */
    private record Setting(List<String> values, int when) {}

    /** Why the cases may leave out a result that some configuration gives. */
    final Set<String> doubts = new LinkedHashSet<>();

    /** If set, no probe starts after it. */
    Optional<Long> deadline = Optional.empty();

    private final Circuit circuit;
    private final Knobs knobs;
    private final IdentityHashMap<OptionProbe, Map<String, Integer>> known = new IdentityHashMap<>();

    ProbeCases(Circuit circuit, Knobs knobs) {
        this.circuit = circuit;
        this.knobs = knobs;
    }

    static Optional<OptionProbe> in(Expr leaf) {
        return leaf instanceof Expr.Constant constant ? constant.optionProbe() : Optional.empty();
    }

    /** {@code options} holds the cases of each symbol that it reads. */
    Map<String, Integer> of(OptionProbe probe, List<Map<String, Integer>> options) {
        return known.computeIfAbsent(probe, unused -> run(probe, settings(options)));
    }

    private List<Setting> settings(List<Map<String, Integer>> options) {
        Sat sat = new Sat(circuit);
        sat.deadline(System.nanoTime() + PRUNING_NANOS);
        List<Setting> settings = List.of(new Setting(List.of(), Circuit.TRUE));
        for (Map<String, Integer> cases : options) {
            List<Setting> longer = new ArrayList<>();
            for (Setting setting : settings) {
                cases.forEach((value, is) -> {
                    int when = circuit.and(setting.when, is);
                    if (longer.size() <= MAX_SETS && mayHold(when, sat)) {
                        List<String> values = new ArrayList<>(setting.values);
                        values.add(value);
                        longer.add(new Setting(values, when));
                    }
                });
            }
            settings = longer;
        }
        return settings;
    }

    /** No command runs for values that exclude each other, such as two members of a choice. */
    private static boolean mayHold(int literal, Sat sat) {
        try {
            return literal != Circuit.FALSE && sat.possible(literal);
        } catch (Sat.OutOfTime e) {
            return true;
        }
    }

    private Map<String, Integer> run(OptionProbe probe, List<Setting> settings) {
        Map<String, Integer> cases = new LinkedHashMap<>();
        for (Setting setting : settings) {
            if (deadline.filter(end -> System.nanoTime() - end > 0).isPresent()) {
                throw new Sat.OutOfTime();
            }
            cases.merge(answer(probe, setting.values), setting.when, circuit::or);
        }
        if (settings.size() > MAX_SETS) {
            doubts.add("a probe reads " + Brief.names(probe.symbols()) + ", which have too many sets of values to try");
            // For the others it may give anything. The evaluator checks each answer.
            int untried = -circuit.or(cases.values());
            Set<String> results = new LinkedHashSet<>(List.of("n", "y"));
            results.addAll(cases.keySet());
            knobs.anyOf(List.copyOf(results))
                    .forEach((result, is) -> cases.merge(result, circuit.and(untried, is), circuit::or));
        }
        endless(probe)
                .ifPresent(symbol -> doubts.add(
                        "a probe depends on " + symbol + ", of which only the values that the tree lists were tried"));
        return cases;
    }

    private String answer(OptionProbe probe, List<String> values) {
        try {
            return probe.answer(values);
        } catch (KconfigException failed) {
            doubts.add(Trials.describe(failed.diagnostics().get(0)));
            return "";
        }
    }

    /** Finds a string or number that reaches the probe, and that a user can give more values than are tried. */
    private static Optional<Symbol> endless(OptionProbe probe) {
        Deque<Expr> open = new ArrayDeque<>(probe.symbols());
        Set<Expr> seen = new HashSet<>(open);
        while (!open.isEmpty()) {
            Expr leaf = open.pop();
            List<Expr> sources =
                    new ArrayList<>(in(leaf).map(OptionProbe::symbols).orElse(List.of()));
            if (leaf instanceof Symbol symbol && Mentions.hasText(symbol)) {
                if (symbol.prompt().isPresent()
                        // A probe sees a hex value as it was spelt.
                        && (symbol.type() == SymbolType.HEX
                                || Mentions.wholeRange(symbol).isEmpty())) {
                    return Optional.of(symbol);
                }
                symbol.defaults().stream().map(Default::value).forEach(sources::add);
                symbol.ranges().forEach(range -> sources.addAll(List.of(range.low(), range.high())));
            }
            sources.stream().filter(seen::add).forEach(open::add);
        }
        return Optional.empty();
    }
}
