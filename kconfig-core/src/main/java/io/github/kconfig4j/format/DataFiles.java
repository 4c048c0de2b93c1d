package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.text.AsciiEscapes;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.OptionalLong;
import java.util.StringJoiner;

/** JSON, CMake and properties: one entry for every symbol. */
public final class DataFiles {
    private static final String HEADER = "# Automatically generated file; DO NOT EDIT.\n";

    private DataFiles() {}

    public static String json(Values values, String prefix) {
        if (values.tree.rules.has(Switch.SDKCONFIG)) {
            return Sdkconfig.json(values);
        }
        StringJoiner out = new StringJoiner(",\n  ", "{\n  ", "\n}\n").setEmptyValue("{}\n");
        for (TreeSymbol symbol : Constants.symbols(values.tree)) {
            out.add(AsciiEscapes.javaOrJson(prefix + symbol.name) + ": " + jsonValue(symbol, values));
        }
        return out.toString();
    }

    static String jsonValue(TreeSymbol symbol, Values values) {
        if (symbol.type == SymbolType.BOOL) {
            return Boolean.toString(values.level(symbol) > Values.N);
        }
        OptionalLong number = symbol.type.isNumeric() ? Constants.number(symbol, values) : OptionalLong.empty();
        if (number.isEmpty()) {
            return AsciiEscapes.javaOrJson(Constants.text(symbol, values));
        }
        return symbol.type == SymbolType.HEX
                ? Long.toUnsignedString(number.getAsLong())
                : Long.toString(number.getAsLong());
    }

    public static String cmake(Values values, String prefix) {
        StringBuilder out = new StringBuilder(HEADER);
        for (TreeSymbol symbol : Constants.symbols(values.tree)) {
            out.append("set(")
                    .append(prefix)
                    .append(symbol.name)
                    .append(' ')
                    .append(Escapes.cmake(Constants.text(symbol, values)))
                    .append(")\n");
        }
        return out.toString();
    }

    public static String properties(Values values, String prefix) {
        StringBuilder out = new StringBuilder(HEADER);
        for (TreeSymbol symbol : Constants.symbols(values.tree)) {
            out.append(AsciiEscapes.property(prefix + symbol.name, Constants.text(symbol, values)));
        }
        return out.toString();
    }
}
