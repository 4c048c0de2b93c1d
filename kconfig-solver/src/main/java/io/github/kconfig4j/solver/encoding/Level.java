package io.github.kconfig4j.solver.encoding;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A tristate value in a circuit: whether it is at least m, and whether it is y. */
public record Level(int on, int yes) {
    static final Level N = new Level(Circuit.FALSE, Circuit.FALSE);
    static final Level M = new Level(Circuit.TRUE, Circuit.FALSE);
    static final Level Y = new Level(Circuit.TRUE, Circuit.TRUE);

    static Level of(String text) {
        return text.equals("y") ? Y : text.equals("m") ? M : N;
    }

    static Level bool(int literal) {
        return new Level(literal, literal);
    }

    static Level max(Circuit circuit, List<Level> levels) {
        return min(circuit, levels.stream().map(Level::not).toList()).not();
    }

    static Level min(Circuit circuit, List<Level> levels) {
        return new Level(
                circuit.and(levels.stream().mapToInt(Level::on).toArray()),
                circuit.and(levels.stream().mapToInt(Level::yes).toArray()));
    }

    static Level choose(Circuit circuit, int condition, Level then, Level otherwise) {
        return new Level(
                circuit.choose(condition, then.on, otherwise.on), circuit.choose(condition, then.yes, otherwise.yes));
    }

    Level not() {
        return new Level(-yes, -on);
    }

    Level min(Circuit circuit, Level other) {
        return new Level(circuit.and(on, other.on), circuit.and(yes, other.yes));
    }

    Level max(Circuit circuit, Level other) {
        return new Level(circuit.or(on, other.on), circuit.or(yes, other.yes));
    }

    public int exceeds(Circuit circuit, Level other) {
        return circuit.or(circuit.and(on, -other.on), circuit.and(yes, -other.yes));
    }

    /** Returns the literal under which it has each value. */
    public Map<String, Integer> cases(Circuit circuit) {
        return new TreeMap<>(Map.of("n", -on, "m", circuit.and(on, -yes), "y", yes));
    }
}
