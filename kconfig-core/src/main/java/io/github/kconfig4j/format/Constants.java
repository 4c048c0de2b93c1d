package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.text.Encodings;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The values of the outputs that name every symbol, on or off. Off is n, 0 or the empty string. */
public final class Constants {
    private Constants() {}

    static List<TreeSymbol> symbols(Tree tree) {
        List<TreeSymbol> symbols = new ArrayList<>(tree.defined.size());
        for (TreeSymbol symbol : tree.defined) {
            if (symbol.type != SymbolType.UNKNOWN && !symbol.neverWritten) {
                symbols.add(symbol);
            }
        }
        return symbols;
    }

    /** Returns an int or hex symbol's number, or nothing if its value is no number in 64 bits. */
    public static OptionalLong number(TreeSymbol symbol, Values values) {
        String text = values.text(symbol);
        return !values.isWritten(symbol) || text.isEmpty() ? OptionalLong.of(0) : number(text, symbol.type);
    }

    static OptionalLong number(String text, SymbolType type) {
        // An int can take its default from a hex symbol.
        return type == SymbolType.INT && Numbers.hasHexPrefix(text, 0)
                ? Numbers.parse(text, 16, false)
                : Numbers.parse(text, type);
    }

    /** Returns the value as plain text in Unicode; a hex number always has its 0x. */
    static String text(TreeSymbol symbol, Values values) {
        OptionalLong number = symbol.type.isNumeric() ? number(symbol, values) : OptionalLong.empty();
        return number.isPresent()
                ? Numbers.format(number.getAsLong(), symbol.type)
                : Encodings.readable(values.text(symbol), values.tree.encoding);
    }

    public static Map<String, String> asMap(Values values, String prefix) {
        Map<String, String> map = new LinkedHashMap<>(2 * values.tree.defined.size());
        for (TreeSymbol symbol : symbols(values.tree)) {
            map.put(prefix + symbol.name, text(symbol, values));
        }
        return map;
    }
}
