package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.text.AsciiEscapes;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Rename;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What is ESP-IDF's own in sdkconfig, sdkconfig.h and sdkconfig.json. */
final class Sdkconfig {
    static final String DEFAULT_MARK = "# default:";
    static final String OLD_NAMES_START = "# Deprecated options for backward compatibility";
    static final String OLD_NAMES_END = "# End of deprecated options";

    private static final String WARNING = "Automatically generated file. DO NOT EDIT.";

    private Sdkconfig() {}

    static String configHeading(Tree tree) {
        return "#\n# " + WARNING + "\n# " + Escapes.oneLine(product(tree)) + " Project Configuration\n#\n";
    }

    static String headerHeading(Tree tree) {
        return "/*\n * " + WARNING + "\n * " + Escapes.cComment(product(tree))
                + " Configuration Header\n */\n#pragma once\n";
    }

    private static String product(Tree tree) {
        return "Espressif IoT Development Framework (ESP-IDF) " + tree.settings.getOrDefault("IDF_VERSION", "");
    }

    /** Returns the block that repeats values under their old names, for the scripts that still read those. */
    static String oldLines(Values values, String prefix) {
        Map<String, List<Rename>> byNewName =
                values.tree.renames.values().stream().collect(Collectors.groupingBy(Rename::newName));
        StringBuilder out = new StringBuilder();
        // As in ESP-IDF's tool, a symbol that is defined twice comes twice.
        for (Node node : values.tree.nodes) {
            if (!(node.item instanceof TreeSymbol symbol) || !values.isWritten(symbol)) {
                continue;
            }
            for (Rename rename : byNewName.getOrDefault(symbol.name, List.of())) {
                String text = rename.inverted() && symbol.type.isLogical()
                        ? Values.nameOf(Values.Y - values.level(symbol))
                        : values.text(symbol).isEmpty() ? "" : BuildFiles.withHexPrefix(symbol, values);
                DotConfig.appendLine(rename.oldName(), symbol.type, text, prefix, values.tree.rules, out)
                        .append('\n');
            }
        }
        return out.isEmpty() ? "" : "\n" + OLD_NAMES_START + "\n" + out + OLD_NAMES_END + "\n";
    }

    /** Returns the macros that give old names to what is on. */
    static String oldMacros(Values values, String prefix) {
        StringBuilder out =
                new StringBuilder(values.tree.renames.isEmpty() ? "" : "\n/* List of deprecated options */\n");
        for (Rename rename : new TreeMap<>(values.tree.renames).values()) {
            TreeSymbol symbol = values.tree.find(rename.newName());
            if (symbol != null
                    && symbol.type != SymbolType.UNKNOWN
                    && (symbol.type.isLogical()
                            ? values.level(symbol) > Values.N
                            : !values.text(symbol).isEmpty())) {
                out.append("#define " + prefix + rename.oldName() + (rename.inverted() ? " !" : " ") + prefix
                        + symbol.name + "\n");
            }
        }
        return out.toString();
    }

    /** Only what sdkconfig holds, sorted, and without the prefix. */
    static String json(Values values) {
        Map<String, String> members = new TreeMap<>();
        for (TreeSymbol symbol : values.tree.defined) {
            if (values.isWritten(symbol)) {
                members.put(
                        symbol.name,
                        symbol.type.isNumeric() && values.text(symbol).isEmpty()
                                ? "null"
                                : DataFiles.jsonValue(symbol, values));
            }
        }
        StringJoiner out = new StringJoiner(",\n    ", "{\n    ", "\n}").setEmptyValue("{}");
        members.forEach((name, value) -> out.add(AsciiEscapes.javaOrJson(name) + ": " + value));
        return out.toString();
    }
}
