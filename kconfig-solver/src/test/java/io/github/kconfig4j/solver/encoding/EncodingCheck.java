package io.github.kconfig4j.solver.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Turns an encoding's knobs at random, and compares every symbol's value with the evaluator's. */
final class EncodingCheck {
    private EncodingCheck() {}

    static void compare(Configuration base, long seed, String context) {
        Encoding encoding = new Encoding(base, new Mentions(base.kconfig()), false);
        Map<Symbol, Map<String, Integer>> cases = new LinkedHashMap<>();
        base.kconfig().symbols().forEach(symbol -> cases.put(symbol, encoding.complete(() -> encoding.cases(symbol))));
        SplittableRandom random = new SplittableRandom(seed);
        long[] values = encoding.circuit.simulate(input -> random.nextLong() & (random.nextLong() | 0xFFFF_FFFFL));
        Trials trials = new Trials(base);
        for (int bit = 0; bit < Long.SIZE; bit++) {
            long mask = 1L << bit;
            Function<Map<String, Integer>, List<String>> holding = ways -> ways.entrySet().stream()
                    .filter(way -> (Circuit.value(values, way.getValue()) & mask) != 0)
                    .map(Map.Entry::getKey)
                    .toList();
            Map<Symbol, String> turned = new HashMap<>();
            encoding.knobs.all().stream()
                    .filter(knob -> (values[knob.turned()] & mask) != 0)
                    .forEach(knob -> turned.put(
                            knob.symbol(), holding.apply(knob.values()).get(0)));
            if (turned.keySet().stream().noneMatch(symbol -> isContradictory(symbol, turned))) {
                Configuration config = trials.apply(turned);
                cases.forEach((symbol, ways) -> assertThat(holding.apply(ways))
                        .as(() -> symbol + " with " + (turned.size() < 50 ? turned : "many knobs") + "\n" + context)
                        .containsExactly(config.value(symbol.name())));
            }
        }
    }

    /** In a choice with modes, the order of several assignments decides. The solver checks and drops such candidates. */
    private static boolean isContradictory(Symbol symbol, Map<Symbol, String> turned) {
        return symbol.choice()
                .filter(choice -> choice.isOptional()
                        || choice.type() == SymbolType.TRISTATE
                        || !turned.get(symbol).equals("y"))
                .filter(choice ->
                        choice.members().stream().filter(turned::containsKey).count() > 1)
                .isPresent();
    }
}
