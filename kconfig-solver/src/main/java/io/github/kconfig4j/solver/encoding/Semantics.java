package io.github.kconfig4j.solver.encoding;

import static io.github.kconfig4j.solver.encoding.Circuit.FALSE;
import static io.github.kconfig4j.solver.encoding.Circuit.TRUE;

import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Range;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules that give a symbol its value, as gates. They mirror the core's evaluator, and tests hold the two together. */
public final class Semantics {
    private final Encoding encoding;
    private final Circuit circuit;
    private final Set<Behaviour> behaviours;
    final boolean choiceModes;

    Semantics(Encoding encoding) {
        this.encoding = encoding;
        circuit = encoding.circuit;
        behaviours = Behaviour.of(encoding.base.kconfig().dialect());
        choiceModes = has(Behaviour.CHOICE_MODES);
    }

    private boolean has(Behaviour behaviour) {
        return behaviours.contains(behaviour);
    }

    public Knobs.Knob knob(Symbol symbol) {
        return encoding.knobs.of(symbol, () -> switch (symbol.type()) {
            case BOOL -> symbol.choice().isPresent() && !choiceModes ? List.of("y") : List.of("y", "n");
            case TRISTATE -> List.of("y", "m", "n");
            default -> encoding.mentions.of(symbol);
        });
    }

    Level visibility(Symbol symbol) {
        Level level = encoding.level(symbol.visibility());
        if (symbol.choice().isPresent() && symbol.type() == SymbolType.TRISTATE) {
            level = new Level(
                    circuit.choose(encoding.level(symbol.choice().get()).yes(), level.yes(), level.on()), level.yes());
        }
        return encoding.fit(symbol.type(), level);
    }

    public Level dependency(Symbol symbol) {
        return encoding.fit(symbol.type(), encoding.level(symbol.dependency()));
    }

    public Level push(Select select) {
        return select.target().choice().isPresent()
                ? Level.N
                : encoding.fit(
                        select.target().type(),
                        encoding.level(select.source()).min(circuit, encoding.level(select.condition())));
    }

    Level strongest(List<Select> selects) {
        return Level.max(circuit, selects.stream().map(this::push).toList());
    }

    /** Returns when a select forces the symbol past its dependency. */
    public int forced(Symbol symbol) {
        return strongest(symbol.selectedBy()).exceeds(circuit, dependency(symbol));
    }

    /** Returns, for each condition, when it is the first that holds; and last, when none does. */
    public List<Integer> firstThatHolds(Stream<Expr> conditions) {
        List<Integer> first = new ArrayList<>();
        int none = TRUE;
        for (Expr condition : conditions.toList()) {
            int holds = encoding.level(condition).on();
            first.add(circuit.and(none, holds));
            none = circuit.and(none, -holds);
        }
        first.add(none);
        return first;
    }

    Level level(Symbol symbol) {
        Level visibility = visibility(symbol);
        if (symbol.choice().isEmpty()) {
            return plainLevel(symbol, visibility);
        }
        Level picked = Level.bool(encoding.picks(symbol.choice().get(), symbol));
        Level otherwise = !choiceModes
                ? Level.N
                : has(Behaviour.MEMBERS_NEED_USER)
                        ? wanted(symbol).min(circuit, visibility)
                        : plainLevel(symbol, visibility);
        return Level.choose(circuit, visibility.yes(), picked, otherwise);
    }

    private Level plainLevel(Symbol symbol, Level visibility) {
        List<Default> defaults = symbol.defaults();
        List<Integer> applies = firstThatHolds(defaults.stream().map(Default::condition));
        List<Level> offers = new ArrayList<>();
        for (int i = 0; i < defaults.size(); i++) {
            offers.add(Level.min(
                    circuit,
                    List.of(
                            Level.bool(applies.get(i)),
                            encoding.level(defaults.get(i).value()),
                            encoding.level(defaults.get(i).condition()))));
        }
        Level unasked = Level.max(circuit, offers);
        Level implied = strongest(symbol.impliedBy());
        if (!symbol.impliedBy().isEmpty() && has(Behaviour.STRONG_IMPLY)) {
            Level effective = implied.min(circuit, Level.bool(dependency(symbol).on()));
            unasked = unasked.max(circuit, effective);
            implied = has(Behaviour.IDLE_IMPLY_BARS_M) ? implied : effective;
        } else if (!symbol.impliedBy().isEmpty()) {
            unasked = Level.choose(
                    circuit, implied.on(), unasked.max(circuit, implied).min(circuit, dependency(symbol)), unasked);
        }
        int answered =
                encoding.base.assigned(symbol).isPresent() ? TRUE : knob(symbol).turned();
        Level level = Level.choose(
                        circuit,
                        circuit.and(visibility.on(), answered),
                        wanted(symbol).min(circuit, visibility),
                        unasked)
                .max(circuit, strongest(symbol.selectedBy()));
        return encoding.fit(
                symbol.type(),
                has(Behaviour.STRONG_IMPLY)
                        ? new Level(level.on(), circuit.or(level.yes(), circuit.and(level.on(), implied.yes())))
                        : level);
    }

    private Level wanted(Symbol symbol) {
        Knobs.Knob knob = knob(symbol);
        return Level.choose(
                circuit,
                knob.turned(),
                encoding.levelOf(knob.values()),
                Level.of(encoding.base.assigned(symbol).orElse("n")));
    }

    /** Returns when a string or number has a value at all. */
    public int hasValue(Symbol symbol) {
        return circuit.or(
                visibility(symbol).on(),
                circuit.or(symbol.defaults().stream()
                        .map(each -> encoding.level(each.condition()).on())
                        .toList()));
    }

    Map<String, Integer> text(Symbol symbol) {
        Map<String, Integer> asked = new LinkedHashMap<>();
        int visible = visibility(symbol).on();
        Knobs.Knob knob = knob(symbol);
        encoding.base.assigned(symbol).ifPresent(value -> add(asked, value, circuit.and(visible, -knob.turned())));
        knob.values().forEach((value, when) -> add(asked, value, circuit.and(visible, knob.turned(), when)));
        if (has(Behaviour.RANGE_REJECTS)) {
            asked.replaceAll((value, when) ->
                    circuit.and(when, -circuit.or(beyondRange(symbol, value).values())));
        }
        int unasked = -circuit.or(asked.values());
        Map<String, Integer> unlimited = new LinkedHashMap<>(asked);
        List<Default> defaults = symbol.defaults();
        List<Integer> applies = firstThatHolds(defaults.stream().map(Default::condition));
        String empty = has(Behaviour.EMPTY_NUMBERS) || symbol.type() == SymbolType.STRING
                ? ""
                : symbol.type() == SymbolType.HEX ? "0x0" : "0";
        for (int i = 0; i <= defaults.size(); i++) {
            int used = circuit.and(unasked, applies.get(i));
            boolean givesText =
                    i < defaults.size() && defaults.get(i).value().operands().isEmpty();
            (givesText ? copied(defaults.get(i).value(), symbol) : Map.of(empty, TRUE))
                    .forEach((value, when) -> add(unlimited, value, circuit.and(used, when)));
        }
        Map<String, Integer> limited = new LinkedHashMap<>();
        unlimited.forEach((value, when) -> {
            Map<String, Integer> bounds = beyondRange(symbol, value);
            bounds.forEach((bound, crossed) -> add(limited, bound, circuit.and(when, crossed)));
            add(limited, value, circuit.and(when, -circuit.or(bounds.values())));
        });
        return limited;
    }

    /** conf gives n for any bool or tristate symbol that stands where text is wanted. */
    private Map<String, Integer> copied(Expr leaf, Symbol taker) {
        return leaf instanceof Symbol symbol && symbol.type().isLogical() && !has(Behaviour.BOOLS_AS_TEXT)
                ? Map.of("n", TRUE)
                : encoding.cases(leaf, taker);
    }

    /** Returns the bounds that a value may lie beyond, each with when it does. */
    private Map<String, Integer> beyondRange(Symbol symbol, String value) {
        Map<String, Integer> crossed = new LinkedHashMap<>();
        List<Range> ranges = symbol.type().isNumeric() ? symbol.ranges() : List.of();
        List<Integer> applies = firstThatHolds(ranges.stream().map(Range::condition));
        for (int i = 0; i < ranges.size(); i++) {
            addCrossed(symbol, value, ranges.get(i).low(), -1, applies.get(i), crossed);
            addCrossed(
                    symbol,
                    value,
                    ranges.get(i).high(),
                    1,
                    circuit.and(applies.get(i), -circuit.or(crossed.values())),
                    crossed);
        }
        return crossed;
    }

    private void addCrossed(Symbol symbol, String value, Expr bound, int side, int when, Map<String, Integer> crossed) {

        copied(bound, symbol).forEach((text, is) -> {
            long limit = limit(symbol, bound, text);
            if (Integer.signum(compare(Mentions.number(value, symbol.type()).orElse(0), limit, symbol.type()))
                    == side) {
                add(
                        crossed,
                        has(Behaviour.RANGE_REFORMATS) ? Mentions.spell(limit, symbol.type()) : text,
                        circuit.and(when, is));
            }
        });
    }

    private long limit(Symbol symbol, Expr bound, String text) {
        boolean ownBase = !has(Behaviour.BOUNDS_IN_OWNERS_BASE);
        SymbolType type =
                ownBase && bound instanceof Symbol other && other.type().isNumeric() ? other.type() : symbol.type();
        return type == SymbolType.INT && text.startsWith("0x")
                ? 0
                : Mentions.number(text, type).orElse(0);
    }

    /** Returns when a range's low bound lies above its high one. */
    public int isEmpty(Symbol symbol, Range range) {
        List<Integer> ways = new ArrayList<>();
        Map<String, Integer> highs = copied(range.high(), symbol);
        copied(range.low(), symbol)
                .forEach((low, isLow) -> highs.forEach((high, isHigh) -> {
                    if (compare(limit(symbol, range.low(), low), limit(symbol, range.high(), high), symbol.type())
                            > 0) {
                        ways.add(circuit.and(isLow, isHigh));
                    }
                }));
        return circuit.or(ways);
    }

    public static int compare(long a, long b, SymbolType type) {
        return type == SymbolType.HEX ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    }

    private void add(Map<String, Integer> cases, String value, int when) {
        if (when != FALSE) {
            cases.merge(value, when, circuit::or);
        }
    }
}
