package io.github.kconfig4j.solver.sample;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Inquiry;
import io.github.kconfig4j.solver.encoding.Mentions;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.encoding.Trials;
import io.github.kconfig4j.solver.encoding.Validity;
import java.time.Duration;
import java.util.*;
import org.jspecify.annotations.Nullable;

/** The valid configurations of a tree, seen through the options that a sample varies. */
final class SampleSpace {
    /** One value of one option, with the literal under which the option has it. Cells are known by their numbers. */
    record Cell(int option, Symbol symbol, String value, int literal) {}

    /** A confirmed configuration, and the cells that it holds. */
    record Row(Map<Symbol, String> changes, BitSet cells) {}

    private static final Location ORIGIN = Location.of("<sample>");

    final Configuration base;
    final List<Symbol> options;
    final List<Cell> cells = new ArrayList<>();
    final Encoding encoding;
    final Sat sat;
    final Inquiry inquiry;
    final Propagator propagator;

    /** The cells of option i are those from {@code firstCell[i]} up to {@code firstCell[i + 1]}. */
    final int[] firstCell;

    private final Trials trials;
    private final Validity validity;

    SampleSpace(Configuration base, List<Symbol> options, Duration timeout) {
        this.base = base;
        this.options = options;

        trials = new Trials(base);
        encoding = new Encoding(base, new Mentions(base.kconfig()), false);
        sat = new Sat(encoding.circuit);
        inquiry = new Inquiry(sat, timeout);
        firstCell = new int[options.size() + 1];
        for (int i = 0; i < options.size(); i++) {
            Symbol symbol = options.get(i);
            Map<String, Integer> literals =
                    encoding.complete(() -> encoding.level(symbol)).cases(encoding.circuit);
            boolean modular =
                    symbol.type() == SymbolType.TRISTATE && literals.getOrDefault("m", Circuit.FALSE) != Circuit.FALSE;
            for (String value : modular ? List.of("n", "m", "y") : List.of("n", "y")) {
                cells.add(new Cell(i, symbol, value, requireNonNull(literals.get(value))));
            }
            firstCell[i + 1] = cells.size();
        }
        validity = new Validity(encoding);
        List<Integer> guards = validity.noUnmetDependency();
        // In the older dialects a hidden member's assignment still sets its choice's mode, but a strict build refuses
        // it.
        encoding.knobs.all().stream()
                .filter(knob -> knob.symbol().choice().isPresent())
                .forEach(knob -> guards.add(validity.holds(knob, knob.symbol())));
        guards.forEach(sat::require);
        // A knob is known to the solver once a literal that depends on it is.
        cells.forEach(cell -> sat.requireAny(List.of(cell.literal, -cell.literal)));
        propagator = new Propagator(encoding.circuit);
        guards.forEach(propagator::assume);
    }

    /** The literals that say, for each symbol but the exempt ones, that it is not assigned anew. */
    List<Integer> untouched(Collection<Symbol> exempt) {
        Set<Symbol> free = new HashSet<>(exempt);
        return encoding.knobs.all().stream()
                .filter(knob -> sat.knows(knob.turned()) && !free.contains(knob.symbol()))
                .map(knob -> -knob.turned())
                .toList();
    }

    /**
     * Makes a configuration of the solver's last model. If the evaluator disagrees with it, which happens only where the
     * encoding leaves something free, that model is ruled out and there is no row.
     */
    @Nullable
    Row confirm(List<Integer> wantedCells) {
        long[] model = sat.model();
        Map<Symbol, String> turned = encoding.knobs.turnedIn(model);
        Map<Symbol, String> ordered = new LinkedHashMap<>(trials.ordered(turned));
        Configuration config = apply(base, ordered);
        BitSet held = cellsOf(config);
        if (!wantedCells.stream().allMatch(held::get) || !isValid(config)) {
            sat.require(encoding.knobs.differsFrom(turned, sat));
            return null;
        }
        return new Row(ordered, held);
    }

    boolean isValid(Configuration config) {
        return config.failedProbes().isEmpty() && validity.unmetIn(config) == 0;
    }

    BitSet cellsOf(Configuration config) {
        BitSet held = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            held.set(i, config.value(cells.get(i).symbol.name()).equals(cells.get(i).value));
        }
        return held;
    }

    /** Where a probe failed, or could not be run for all values of its options, nothing is proven forbidden. */
    Coverage coverage(List<Pick> picks, String unit, long covered, long forbidden, long undecided) {
        long proven = encoding.probeDoubts().isEmpty() ? forbidden : 0;
        return new Coverage(picks, unit, covered, proven, undecided + forbidden - proven);
    }

    /** A model turns knobs that change nothing, or that do not show. This keeps those without which the values would differ. */
    Pick pick(String name, Row row) {
        Configuration target = apply(base, row.changes);
        Map<Symbol, String> showing = new LinkedHashMap<>();
        row.changes.keySet().stream()
                .filter(symbol -> symbol.choice().isPresent() || target.isChangeable(symbol))
                .forEach(symbol -> showing.put(symbol, target.value(symbol.name())));
        Map<Symbol, String> needed = new HashMap<>();
        Configuration reached = base;
        for (int before = -1; before < needed.size(); ) {
            before = needed.size();
            for (Map.Entry<Symbol, String> change : showing.entrySet()) {
                if (!change.getValue().equals(reached.value(change.getKey().name()))) {
                    needed.put(change.getKey(), change.getValue());
                }
            }
            reached = before < needed.size() ? apply(base, trials.ordered(needed)) : reached;
        }
        if (reached.toMap().equals(target.toMap())) {
            return new Pick(name, base, new LinkedHashMap<>(trials.ordered(needed)));
        }
        return new Pick(name, base, apply(base, showing).toMap().equals(target.toMap()) ? showing : row.changes);
    }

    static Configuration apply(Configuration base, Map<Symbol, String> changes) {
        return Trials.onTopOf(base, changes, ORIGIN);
    }
}
