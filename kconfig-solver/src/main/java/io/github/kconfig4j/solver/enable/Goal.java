package io.github.kconfig4j.solver.enable;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Level;
import java.util.Map;
import java.util.Optional;

/** A value that a symbol is wanted to have; with none, the symbol is wanted on. */
public record Goal(Symbol symbol, Optional<String> value) {
    public static Goal parse(String text, Configuration config) {
        int equals = text.indexOf('=');
        String name = (equals < 0 ? text : text.substring(0, equals)).strip();
        // This throws, with a suggestion, for a name that the tree does not know.
        config.isEnabled(name);
        Symbol symbol = config.kconfig().symbol(name).orElseThrow();
        if (equals < 0 || symbol.type() == SymbolType.UNKNOWN) {
            return new Goal(symbol, equals < 0 || !text.endsWith("=n") ? Optional.empty() : Optional.of("n"));
        }
        String typed = text.substring(equals + 1);
        Optional<String> value = config.kconfig()
                .resolveLeniently(Assignments.none().with(symbol.name(), typed))
                .assigned(symbol);
        if (value.isEmpty()) {
            throw new KconfigException(Diagnostic.error(
                    "wrong-type",
                    symbol.definitions().get(0).location(),
                    "'" + typed + "' is not a value of the " + symbol.type() + " " + symbol.name()));
        }
        return new Goal(symbol, value);
    }

    public boolean isMet(Configuration config) {
        if (value.isEmpty()) {
            return config.isEnabled(symbol.name());
        }
        return accepts(config.value(symbol.name())) && (isLogical() || config.isEnabled(symbol.name()));
    }

    public int literal(Encoding encoding) {
        if (isLogical()) {
            Level level = encoding.level(symbol);
            return value.isEmpty()
                    ? level.on()
                    : level.cases(encoding.circuit).getOrDefault(value.get(), Circuit.FALSE);
        }
        int hasValue = encoding.semantics.hasValue(symbol);
        return value.isEmpty()
                ? hasValue
                : encoding.circuit.and(
                        hasValue,
                        encoding.circuit.or(encoding.cases(symbol).entrySet().stream()
                                .filter(each -> accepts(each.getKey()))
                                .map(Map.Entry::getValue)
                                .toList()));
    }

    boolean isLogical() {
        return symbol.type().isLogical() || symbol.type() == SymbolType.UNKNOWN;
    }

    private boolean accepts(String actual) {
        return new Expr.Comparison(symbol, Expr.Operator.EQUAL, symbol).holds(actual, value.orElseThrow());
    }

    @Override
    public String toString() {
        return symbol.name() + value.map(text -> "=" + text).orElse("");
    }
}
