package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import java.util.Collection;
import java.util.stream.Collectors;

/** Keeps what a message quotes of a tree short. */
public final class Brief {
    private static final int MAX_NAMES = 3;

    private Brief() {}

    public static String names(Collection<Symbol> symbols) {
        return symbols.stream().limit(MAX_NAMES).map(Symbol::name).collect(Collectors.joining(", "))
                + (symbols.size() > MAX_NAMES ? " and " + (symbols.size() - MAX_NAMES) + " more" : "");
    }

    public static String expression(Expr expr) {
        String text = expr.toString();
        return text.length() > 100 ? text.substring(0, 100) + "..." : text;
    }
}
