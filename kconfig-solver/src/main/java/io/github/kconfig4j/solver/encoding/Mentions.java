package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Range;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The values that a tree mentions for each string and number. Symbols that are compared or copied share theirs. */
public final class Mentions {
    /** A probe runs for every number of a range that is no wider. */
    private static final int MAX_RANGE = 32;

    private final Map<Symbol, Set<Symbol>> links;
    private final Map<Symbol, Set<String>> own;
    private final Set<Symbol> probed;
    private final Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Whether a symbol that a probe reads gets only values that somebody wrote. */
    private final boolean forProbes;

    private Mentions(Mentions all) {
        links = all.links;
        own = all.own;
        probed = all.probed;
        forProbes = true;
    }

    /** Returns a view that makes up no value for a probe, since a string may well name a program. */
    Mentions fitForProbes() {
        return new Mentions(this);
    }

    public Mentions(Kconfig kconfig) {
        links = new HashMap<>();
        own = new HashMap<>();
        probed = new HashSet<>();
        forProbes = false;
        kconfig.optionProbes().forEach(probe -> probed.addAll(probe.symbols()));
        probed.forEach(symbol -> wholeRange(symbol).forEach(value -> add(symbol, value)));
        for (Symbol symbol : kconfig.symbols()) {
            scan(symbol.visibility());
            symbol.definitions().forEach(node -> scan(node.dependency()));
            for (Default each : symbol.defaults()) {
                scan(each.value());
                scan(each.condition());
                link(symbol, each.value(), false);
            }
            for (Range range : symbol.ranges()) {
                scan(range.condition());
                link(symbol, range.low(), false);
                link(symbol, range.high(), false);
            }
            Stream.concat(symbol.selectedBy().stream(), symbol.impliedBy().stream())
                    .forEach(select -> scan(select.condition()));
            symbol.choice().filter(seen::add).ifPresent(choice -> {
                scan(choice.visibility());
                choice.defaults().forEach(each -> scan(each.condition()));
            });
        }
    }

    /** Returns whether that is news. */
    public boolean add(Symbol symbol, String value) {
        return own.computeIfAbsent(symbol, unused -> new LinkedHashSet<>()).add(value);
    }

    /** Returns the values worth trying, spelled for the symbol's type. */
    List<String> of(Symbol symbol) {
        Set<String> values = new LinkedHashSet<>();
        List<Symbol> group = new ArrayList<>(List.of(symbol));
        Set<Symbol> reached = new HashSet<>(group);
        for (int i = 0; i < group.size(); i++) {
            Symbol member = group.get(i);
            for (String text : own.getOrDefault(member, Set.of())) {
                if (symbol.type() == SymbolType.STRING) {
                    values.add(text);
                } else {
                    number(text, member.type()).ifPresent(number -> values.add(spell(number, symbol.type())));
                }
            }
            links.getOrDefault(member, Set.of()).stream().filter(reached::add).forEach(group::add);
        }
        if (forProbes && symbol.type() == SymbolType.STRING && !Collections.disjoint(probed, group)) {
            return values.isEmpty() ? List.of("") : List.copyOf(values);
        }
        values.addAll(
                symbol.type() == SymbolType.STRING
                        ? List.of("", "other")
                        : List.of(spell(0, symbol.type()), spell(1, symbol.type())));
        return List.copyOf(values);
    }

    /** Returns every value that a number can have, if its ranges are narrow and one of them always applies; else none. */
    static List<String> wholeRange(Symbol symbol) {
        Set<String> values = new LinkedHashSet<>();
        for (Range range : symbol.type().isNumeric() ? symbol.ranges() : List.<Range>of()) {
            OptionalLong low = number(literal(range.low()).orElse(""), symbol.type());
            OptionalLong high = number(literal(range.high()).orElse(""), symbol.type());
            if (low.isEmpty()
                    || high.isEmpty()
                    || Long.compareUnsigned(high.getAsLong() - low.getAsLong(), MAX_RANGE) >= 0) {
                break;
            }
            LongStream.rangeClosed(low.getAsLong(), high.getAsLong())
                    .forEach(each -> values.add(spell(each, symbol.type())));
            if (range.condition().equals(symbol.dependency())) {
                return List.copyOf(values);
            }
        }
        return List.of();
    }

    public static OptionalLong number(String text, SymbolType type) {
        boolean prefixed = text.startsWith("0x") || text.startsWith("0X");
        try {
            return OptionalLong.of(
                    prefixed || type == SymbolType.HEX
                            ? Long.parseUnsignedLong(text.substring(prefixed ? 2 : 0), 16)
                            : Long.parseLong(text));
        } catch (NumberFormatException noNumber) {
            return OptionalLong.empty();
        }
    }

    /** Returns the text of a constant, or of a name with no type, which is its own value. */
    public static Optional<String> literal(Expr leaf) {
        return leaf instanceof Expr.Constant constant && constant.optionProbe().isEmpty()
                ? Optional.of(constant.text())
                : leaf instanceof Symbol symbol && symbol.type() == SymbolType.UNKNOWN
                        ? Optional.of(symbol.name())
                        : Optional.empty();
    }

    static String spell(long number, SymbolType type) {
        return type == SymbolType.HEX ? "0x" + Long.toHexString(number) : Long.toString(number);
    }

    /** Adds the values that an expression compares symbols with. */
    public void scan(Expr expr) {
        if (expr instanceof Expr.Comparison comparison) {
            link(comparison.left(), comparison.right(), true);
            link(comparison.right(), comparison.left(), true);
        } else if (!expr.operands().isEmpty() && seen.add(expr)) {
            expr.operands().forEach(this::scan);
        }
    }

    private void link(Expr subject, Expr other, boolean compared) {
        if (!(subject instanceof Symbol symbol) || !hasText(symbol)) {
            return;
        } else if (other instanceof Symbol partner && hasText(partner)) {
            links.computeIfAbsent(symbol, unused -> new LinkedHashSet<>()).add(partner);
            links.computeIfAbsent(partner, unused -> new LinkedHashSet<>()).add(symbol);
        }
        literal(other).ifPresent(text -> {
            add(symbol, text);
            if (compared && symbol.type().isNumeric()) {
                // A comparison reads a bare constant as decimal even beside a hex symbol, and turns at its neighbours.
                number(text, SymbolType.INT)
                        .ifPresent(number -> LongStream.rangeClosed(-1, 1)
                                .forEach(step -> add(symbol, spell(number + step, symbol.type()))));
            }
        });
    }

    static boolean hasText(Symbol symbol) {
        return symbol.type().isNumeric() || symbol.type() == SymbolType.STRING;
    }
}
