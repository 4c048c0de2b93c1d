package io.github.kconfig4j.solver.space;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Inquiry;
import io.github.kconfig4j.solver.encoding.Knobs;
import io.github.kconfig4j.solver.encoding.Mentions;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.encoding.Trials;
import io.github.kconfig4j.solver.encoding.Validity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The configurations that assignments give some trees. An assignment reaches every tree that defines its name, as a -D option
 * does, and must hold in each. The questions throw {@link Sat.OutOfTime}.
 */
public final class Space {
    private static final Location ORIGIN = Location.of("<space>");

    /** The evaluator disagrees with a model only where the encoding leaves something free. */
    private static final int MAX_CANDIDATES = 100;

    private final Circuit circuit = new Circuit();
    private final Sat sat = new Sat(circuit);
    private final Inquiry inquiry;
    private final List<Encoding> trees = new ArrayList<>();
    private final List<Validity> validities = new ArrayList<>();
    private final Map<Condition.Atom, Expr> expressions = new LinkedHashMap<>();
    private final Map<Condition, Integer> literals = new HashMap<>();
    private final Map<Integer, Boolean> answers = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final boolean takesUnmet;
    private final Variation variation;

    /**
     * Encodes the trees.
     *
     * @param atoms all that the conditions will be built from
     * @param vary the bools and tristates that vary, while others are assigned only where these need it; with none, all symbols vary
     * @param takesUnmet whether a select may force a symbol past its dependencies
     */
    public Space(
            List<Configuration> bases,
            Set<Condition.Atom> atoms,
            List<String> vary,
            boolean takesUnmet,
            Duration timeout) {
        this.takesUnmet = takesUnmet;
        inquiry = new Inquiry(sat, timeout);
        List<Mentions> mentions =
                bases.stream().map(base -> new Mentions(base.kconfig())).toList();
        for (Condition.Atom atom : atoms) {
            Expr expression = bases.get(atom.tree()).kconfig().expression(atom.text());
            expressions.put(atom, expression);
            mentions.get(atom.tree()).scan(expression);
        }
        List<Integer> guards = new ArrayList<>();
        for (Configuration base : bases) {
            Encoding tree = new Encoding(circuit, base, mentions.get(trees.size()), false, false);
            Validity validity = new Validity(tree);
            trees.add(tree);
            validities.add(validity);
            guards.addAll(takesUnmet ? List.of() : validity.noUnmetDependency());
            base.kconfig().symbols().forEach(symbol -> positions.putIfAbsent(symbol.name(), positions.size()));
        }
        atoms.forEach(atom -> literal(Condition.of(atom.tree(), atom.text())));
        variation = new Variation(trees, vary);
        guards.addAll(joinKnobs());
        guards.forEach(sat::require);
        variation.start(sat, guards);
    }

    /** Returns when the knobs of one name turn together, and what they give holds. Encoding that may bring further knobs. */
    private List<Integer> joinKnobs() {
        List<Integer> guards = new ArrayList<>();
        Map<String, Knobs.Knob> firsts = new HashMap<>();
        for (int before = -1; before != firsts.size(); ) {
            before = firsts.size();
            for (Knobs.Knob knob : knobs()) {
                if (firsts.putIfAbsent(knob.symbol().name(), knob) == null) {
                    for (int i = 0; i < trees.size(); i++) {
                        Validity validity = validities.get(i);
                        defined(trees.get(i).base, knob.symbol().name())
                                .ifPresent(symbol -> guards.add(validity.holds(knob, symbol)));
                    }
                }
            }
        }
        for (Knobs.Knob knob : knobs()) {
            guards.add(circuit.same(
                    knob.turned(),
                    requireNonNull(firsts.get(knob.symbol().name())).turned()));
        }
        return guards;
    }

    private List<Knobs.Knob> knobs() {
        return trees.stream().flatMap(tree -> tree.knobs.all().stream()).toList();
    }

    /** Returns nothing for a name that a tree lacks, or only mentions. */
    public static Optional<Symbol> defined(Configuration base, String name) {
        return base.kconfig()
                .symbol(name)
                .filter(symbol -> !symbol.definitions().isEmpty());
    }

    /** Returns why the space may lack configurations that a probe allows. */
    public List<String> doubts() {
        return trees.stream()
                .flatMap(tree -> tree.probeDoubts().stream())
                .distinct()
                .toList();
    }

    /** A no is a proof. After a yes, {@link #find} may still find nothing. */
    public boolean mayHold(Condition condition) {
        return answers.computeIfAbsent(literal(condition), literal -> inquiry.possible(List.of(literal)));
    }

    /** Returns a configuration in which the goal holds, with as many of the wishes as go with it and with earlier ones. */
    public Optional<Point> find(Condition goal, List<Condition> wishes) {
        List<Integer> wished = wishes.stream().map(this::literal).distinct().toList();
        for (int refused = 0; refused < MAX_CANDIDATES; ) {
            List<Integer> granted = inquiry.with(List.of(literal(goal)), wished);
            if (granted == null || !inquiry.possible(granted)) {
                return Optional.empty();
            }
            long[] model = sat.model();
            if (variation.accepts(model)) {
                Map<String, String> changes = new TreeMap<>(Comparator.comparing(positions::get));
                trees.forEach(tree -> changes.putAll(Trials.byName(tree.knobs.turnedIn(model))));
                Optional<Point> point = at(changes).filter(each -> each.holds(goal));
                if (point.isPresent()) {
                    return point;
                }
                sat.requireAny(trees.stream()
                        .map(tree -> tree.knobs.differsFrom(tree.knobs.turnedIn(model), sat))
                        .toList());
                refused++;
            }
        }
        throw new Sat.OutOfTime();
    }

    /** Returns nothing if a change does not hold, or they bring an unmet dependency or make a probe fail. */
    private Optional<Point> at(Map<String, String> changes) {
        List<Configuration> resolved = new ArrayList<>();
        for (Encoding tree : trees) {
            Map<Symbol, String> own = new LinkedHashMap<>();
            changes.forEach((name, value) -> defined(tree.base, name).ifPresent(symbol -> own.put(symbol, value)));
            Configuration config = Trials.onTopOf(tree.base, own, ORIGIN);
            Validity validity = validities.get(resolved.size());
            if (!own.entrySet().stream().allMatch(each -> Trials.holds(each.getKey(), each.getValue(), config))
                    || !config.failedProbes().isEmpty()
                    || (!takesUnmet && validity.unmetIn(config) > validity.unmetIn(tree.base))) {
                return Optional.empty();
            }
            resolved.add(config);
        }
        return Optional.of(new Point(new LinkedHashMap<>(changes), resolved, this::expression));
    }

    /** Drops changes for as long as the rest passes a test that they all pass. */
    public Point reduce(Point start, Predicate<Point> test) {
        return new Reduction(changes -> at(changes).filter(test).isPresent())
                .of(start.changes())
                .flatMap(this::at)
                .orElse(start);
    }

    private Expr expression(Condition.Atom atom) {
        return requireNonNull(expressions.get(atom), atom.text());
    }

    private int literal(Condition condition) {
        Integer known = literals.get(condition);
        if (known == null) {
            Condition.Atom atom = condition.atom;
            int plain;
            if (atom == null) {
                plain = circuit.and(
                        condition.operands.stream().map(this::literal).toList());
            } else {
                Encoding tree = trees.get(atom.tree());
                plain = tree.complete(() -> tree.level(expression(atom))).on();
            }
            known = condition.negated ? -plain : plain;
            literals.put(condition, known);
        }
        return known;
    }
}
