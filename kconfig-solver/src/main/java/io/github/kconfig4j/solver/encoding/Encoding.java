package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.OptionProbe;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.sample.Pick;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A configuration as a circuit: every symbol's value as a function of the knobs that are turned. With none turned, the
 * values are those of the base configuration. Symbols are encoded on first use, without recursion from one to the next.
 */
public final class Encoding {
    public final Circuit circuit;
    public final Knobs knobs;
    public final Configuration base;
    final Mentions mentions;
    public final Semantics semantics;

    /** If true, a probe may give any result, as it might with another toolchain. */
    private final boolean probesOpen;

    /** If true, so may a probe that reads options. If not, it runs for the values that they can have. */
    private final boolean optionProbesOpen;

    private final ProbeCases probeCases;
    private final IdentityHashMap<Expr, Level> levels = new IdentityHashMap<>();
    private final Map<Symbol, Map<String, Integer>> texts = new HashMap<>();
    private final Map<Choice, Map<Symbol, Integer>> picks = new HashMap<>();
    private final Map<Object, Map<String, Integer>> unknowns = new HashMap<>();

    /** What the attempt under way needed and did not find. Its result is then thrown away. */
    private final List<Object> missing = new ArrayList<>();

    private final Set<Object> underWay = new HashSet<>();
    private int modulesOn = Circuit.FALSE;

    /** Stands for a choice's pick among the things to encode; the choice itself stands for its mode. */
    private record Pick(Choice choice) {}

    public Encoding(Configuration base, Mentions mentions, boolean probesOpen) {
        this(base, mentions, probesOpen, probesOpen);
    }

    public Encoding(Configuration base, Mentions mentions, boolean probesOpen, boolean optionProbesOpen) {
        this(new Circuit(), base, mentions, probesOpen, optionProbesOpen);
    }

    /** Several trees may share a circuit. */
    public Encoding(
            Circuit circuit, Configuration base, Mentions mentions, boolean probesOpen, boolean optionProbesOpen) {
        this.circuit = circuit;
        knobs = new Knobs(circuit);
        probeCases = new ProbeCases(circuit, knobs);
        this.optionProbesOpen = optionProbesOpen;
        this.base = base;
        this.mentions = optionProbesOpen ? mentions : mentions.fitForProbes();
        this.probesOpen = probesOpen;
        semantics = new Semantics(this);
        base.kconfig()
                .modulesSymbol()
                .ifPresent(modules -> modulesOn = complete(() -> level(modules)).on());
    }

    /** Sets the {@link System#nanoTime()} after which no probe starts. */
    public void probeDeadline(long nanos) {
        probeCases.deadline = Optional.of(nanos);
    }

    /** Returns why the circuit may leave out a result that a probe gives in some configuration. */
    public List<String> probeDoubts() {
        return List.copyOf(probeCases.doubts);
    }

    /** Runs {@code question} until all that it uses is encoded. The other methods may be called only from within it. */
    public <T> T complete(Supplier<T> question) {
        while (true) {
            T answer = question.get();
            if (missing.isEmpty()) {
                return answer;
            }
            Deque<Object> stack = new ArrayDeque<>();
            do {
                missing.forEach(stack::push);
                missing.clear();
                if (attempt(stack.element())) {
                    underWay.remove(stack.pop());
                }
            } while (!stack.isEmpty());
        }
    }

    private boolean attempt(Object subject) {
        underWay.add(subject);
        if (subject instanceof Pick pick) {
            return store(picks, pick.choice, () -> new ChoiceSemantics(this, pick.choice).pick());
        } else if (subject instanceof Choice choice) {
            return store(levels, choice, () -> new ChoiceSemantics(this, choice).mode());
        }
        Symbol symbol = (Symbol) subject;
        return symbol.type().isLogical()
                ? store(levels, symbol, () -> semantics.level(symbol))
                : store(texts, symbol, () -> semantics.text(symbol));
    }

    private <K, V> boolean store(Map<K, V> known, K key, Supplier<V> compute) {
        V value = known.containsKey(key) ? known.get(key) : compute.get();
        if (missing.isEmpty()) {
            known.put(key, value);
        }
        return missing.isEmpty();
    }

    public Level level(Expr expr) {
        Level known = levels.get(expr);
        if (known != null) {
            return known;
        } else if (ProbeCases.in(expr).isPresent()) {
            Map<String, Integer> cases = isOpen(expr) ? unknown(expr, () -> List.of("n", "y", "m")) : cases(expr);
            int yes = cases.getOrDefault("y", Circuit.FALSE);
            return new Level(circuit.or(yes, cases.getOrDefault("m", Circuit.FALSE)), yes);
        } else if (expr instanceof Expr.Constant constant) {
            return isOpen(constant) && constant.type().isLogical()
                    ? levelOf(unknown(constant.commands(), () -> List.of("n", "y")))
                    : Level.of(constant.text());
        } else if (expr instanceof Symbol symbol && !symbol.type().isLogical()) {
            return Level.N;
        } else if (expr instanceof Symbol || expr instanceof Choice) {
            return isLoop(expr) ? levelOf(unknown(expr, () -> List.of("n", "m", "y"))) : Level.N;
        }
        int before = missing.size();
        Level level = expr instanceof Expr.Comparison comparison
                ? Level.bool(compare(comparison))
                : expr instanceof Expr.Not not
                        ? level(not.operand()).not()
                        : expr instanceof Expr.And
                                ? Level.min(circuit, levels(expr.operands()))
                                : Level.max(circuit, levels(expr.operands()));
        if (missing.size() == before) {
            levels.put(expr, level);
        }
        return level;
    }

    private List<Level> levels(List<Expr> operands) {
        return operands.stream().map(this::level).toList();
    }

    /** Returns the literal under which a symbol or constant has each of its possible values. */
    public Map<String, Integer> cases(Expr leaf) {
        Optional<String> literal = Mentions.literal(leaf);
        if (literal.isPresent()) {
            return Map.of(literal.get(), Circuit.TRUE);
        } else if (ProbeCases.in(leaf).isPresent()) {
            OptionProbe probe = ProbeCases.in(leaf).get();
            List<Map<String, Integer>> options =
                    probe.symbols().stream().map(this::cases).toList();
            return missing.isEmpty() ? probeCases.of(probe, options) : Map.of();
        } else if (!(leaf instanceof Symbol symbol) || symbol.type().isLogical()) {
            return level(leaf).cases(circuit);
        } else if (texts.containsKey(symbol)) {
            return texts.get(symbol);
        } else {
            return isLoop(symbol) ? unknown(symbol, () -> mentions.of(symbol)) : Map.of();
        }
    }

    /** Like {@link #cases(Expr)}, for a value that {@code taker} copies or is limited by. */
    Map<String, Integer> cases(Expr leaf, Symbol taker) {
        return isOpen(leaf) ? unknown(List.of(leaf, taker), () -> mentions.of(taker)) : cases(leaf);
    }

    int picks(Choice choice, Symbol member) {
        if (picks.containsKey(choice)) {
            return picks.get(choice).getOrDefault(member, Circuit.FALSE);
        }
        return isLoop(new Pick(choice))
                ? levelOf(unknown(member, () -> List.of("n", "y"))).on()
                : Circuit.FALSE;
    }

    Level levelOf(Map<String, Integer> cases) {
        return new Level(-cases.getOrDefault("n", Circuit.FALSE), cases.getOrDefault("y", Circuit.FALSE));
    }

    /** Raises m to y for what cannot be a module. */
    Level fit(SymbolType type, Level level) {
        return type == SymbolType.TRISTATE
                ? new Level(level.on(), circuit.or(level.yes(), circuit.and(level.on(), -modulesOn)))
                : Level.bool(level.on());
    }

    private int compare(Expr.Comparison comparison) {
        if (isOpen(comparison.left()) || isOpen(comparison.right())) {
            return levelOf(unknown(comparison, () -> List.of("n", "y"))).on();
        }
        List<Integer> ways = new ArrayList<>();
        Map<String, Integer> right = cases(comparison.right());
        cases(comparison.left())
                .forEach((left, when) -> ways.add(circuit.and(
                        when,
                        circuit.or(right.entrySet().stream()
                                .filter(other -> comparison.holds(left, other.getKey()))
                                .map(Map.Entry::getValue)
                                .toList()))));
        return circuit.or(ways);
    }

    private boolean isOpen(Expr leaf) {
        return (ProbeCases.in(leaf).isPresent() ? optionProbesOpen : probesOpen)
                && leaf instanceof Expr.Constant constant
                && !constant.commands().isEmpty();
    }

    /** A value that depends on itself is left free. That may admit too much, so no proof is lost, and answers are checked. */
    private boolean isLoop(Object needed) {
        if (!underWay.contains(needed)) {
            missing.add(needed);
        }
        return underWay.contains(needed);
    }

    private Map<String, Integer> unknown(Object key, Supplier<List<String>> values) {
        return unknowns.computeIfAbsent(key, unused -> knobs.anyOf(values.get()));
    }
}
