package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;

/** The minimal configuration: only the values that the defaults would not give. */
public final class Defconfig {
    private Defconfig() {}

    public static String render(Values values, String prefix) {
        StringBuilder out = new StringBuilder();
        for (TreeSymbol symbol : values.tree.defined) {
            if (values.isWritten(symbol) && isNeeded(symbol, values)) {
                DotConfig.appendLine(symbol.name, symbol.type, values.text(symbol), prefix, values.tree.rules, out)
                        .append('\n');
            }
        }
        return out.toString();
    }

    public static boolean isNeeded(TreeSymbol symbol, Values values) {
        if (!values.isChangeable(symbol) || hasItsDefault(symbol, values)) {
            return false;
        }
        TreeChoice choice = symbol.choice;
        return choice == null
                || choice.optional
                || symbol.type != SymbolType.BOOL
                || values.level(symbol) != Values.Y
                || values.defaultPick(choice) != symbol;
    }

    private static boolean hasItsDefault(TreeSymbol symbol, Values values) {
        try {
            return values.text(symbol).equals(defaultOf(symbol, values));
        } catch (KconfigException probeFailed) {
            // Only the user's value keeps that probe from running.
            return false;
        }
    }

    /** As in conf, this is the default before a dependency limits it, or in the oldest dialects a range. */
    private static String defaultOf(TreeSymbol symbol, Values values) {
        Property active = values.firstActive(symbol.defaults);
        if (!symbol.type.isLogical()) {
            String text = values.defaultText(active);
            text = text == null || text.isEmpty() ? values.emptyText(symbol.type) : text;
            boolean limited = symbol.type.isNumeric() && !values.tree.rules.has(Switch.RANGE_REFORMATS);
            return limited ? values.clamp(text, symbol) : text;
        }
        int level = values.fit(symbol, Math.max(values.defaultLevel(active), values.selected(symbol)));
        return Values.nameOf(Math.max(level, values.implied(symbol)));
    }
}
