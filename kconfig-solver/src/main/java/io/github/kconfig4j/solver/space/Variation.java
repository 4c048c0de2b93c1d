package io.github.kconfig4j.solver.space;

import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Knobs;
import io.github.kconfig4j.solver.encoding.Level;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.sample.Sampling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Keeps a space to the symbols that vary. Another symbol is assigned anew only where their values need that. */
final class Variation {
    private final List<Encoding> trees;
    private final Set<String> varied = new HashSet<>();
    private final List<Integer> values = new ArrayList<>();

    /** The other knobs, as long as the solver has not been told when they are needed. */
    private final List<Knobs.Knob> unruled = new ArrayList<>();

    private Consumer<Knobs.Knob> rule = unused -> {};

    /** With no names, all symbols vary. */
    Variation(List<Encoding> trees, List<String> names) {
        this.trees = trees;
        for (Encoding tree : trees) {
            // A name that no tree knows is refused with a suggestion.
            List<String> own = names.stream()
                    .filter(name -> Space.defined(tree.base, name).isPresent()
                            || trees.stream()
                                    .allMatch(other ->
                                            Space.defined(other.base, name).isEmpty()))
                    .toList();
            for (Symbol symbol : Sampling.named(tree.base, own)) {
                varied.add(symbol.name());
                Level level = tree.complete(() -> tree.level(symbol));
                values.addAll(List.of(level.on(), level.yes()));
            }
        }
    }

    /** {@code guards} hold in every valid configuration. */
    void start(Sat sat, List<Integer> guards) {
        if (varied.isEmpty()) {
            return;
        }
        for (Encoding tree : trees) {
            for (Knobs.Knob knob : tree.knobs.all()) {
                if (varied.contains(knob.symbol().name())) {
                    // Or another symbol would seem needed for a value that this one only follows by default.
                    sat.require(knob.turned());
                } else {
                    unruled.add(knob);
                }
            }
        }
        Circuit circuit = trees.get(0).circuit;
        rule = knob -> {
            IntUnaryOperator without = circuit.withOff(knobsNamedLike(knob));
            List<Integer> needless = new ArrayList<>(List.of(knob.turned()));
            guards.forEach(guard -> needless.add(without.applyAsInt(guard)));
            values.forEach(value -> needless.add(circuit.same(value, without.applyAsInt(value))));
            sat.require(-circuit.and(needless));
        };
    }

    private Set<Integer> knobsNamedLike(Knobs.Knob knob) {
        return trees.stream()
                .flatMap(tree -> tree.knobs.all().stream())
                .filter(other -> other.symbol().name().equals(knob.symbol().name()))
                .map(Knobs.Knob::turned)
                .collect(Collectors.toSet());
    }

    /** Returns false if the solver must be asked again. A rule copies much of the circuit, so only knobs that it turns get one. */
    boolean accepts(long[] model) {
        List<Knobs.Knob> turned =
                unruled.stream().filter(knob -> model[knob.turned()] != 0).toList();
        unruled.removeAll(turned);
        turned.forEach(rule);
        return turned.isEmpty();
    }
}
