package io.github.kconfig4j.format;

import io.github.kconfig4j.eval.Assignment;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The lines that, laid over other layers, give a configuration. What the defaults would give anyway is left out. */
public final class Changes {
    private static final int MAX_ROUNDS = 8;

    private Changes() {}

    /** {@code resolveOver} resolves a file's text on top of the other layers. */
    public static String render(Values wanted, String prefix, Function<String, Values> resolveOver) {
        Values base = resolveOver.apply("");
        Set<TreeSymbol> listed = new HashSet<>();
        for (TreeSymbol symbol : wanted.tree.defined) {
            // What the changes merely hide is superseded, so it stays as it is and returns with its parent.
            Assignment below = base.user.assignment(symbol);
            if (isTakenBack(symbol, wanted) && wanted.tree.rules.has(Switch.FILES_TAKE_NOTHING_BACK)) {
                continue;
            }
            if (below == null
                    ? wanted.isWritten(symbol) && Defconfig.isNeeded(symbol, wanted)
                    : !agrees(below, symbol, wanted) && (wanted.isChangeable(symbol) || !agrees(below, symbol, base))) {
                listed.add(symbol);
            }
        }
        // A minimal defconfig's rule misses a few cases, such as a choice that a lower layer decides.
        for (int round = 0; ; round++) {
            String text = lines(listed, wanted, prefix);
            Values actual = resolveOver.apply(text);
            int before = listed.size();
            for (TreeSymbol symbol : wanted.tree.defined) {
                if (wanted.isChangeable(symbol) && !wanted.text(symbol).equals(actual.text(symbol))) {
                    listed.add(symbol);
                }
            }
            if (listed.size() == before || round == MAX_ROUNDS) {
                return lines(listed, wanted, prefix);
            }
        }
    }

    private static boolean agrees(Assignment below, TreeSymbol symbol, Values wanted) {
        return symbol.transitional
                || Objects.requireNonNullElse(below.value(), "n").equals(wanted.text(symbol));
    }

    /** "is not set" also takes back a lower layer's string or number. */
    private static boolean isTakenBack(TreeSymbol symbol, Values wanted) {
        return !symbol.type.isLogical() && !wanted.isChangeable(symbol);
    }

    private static String lines(Set<TreeSymbol> listed, Values wanted, String prefix) {
        StringBuilder out = new StringBuilder();
        for (TreeSymbol symbol : wanted.tree.defined) {
            if (listed.contains(symbol)) {
                boolean off = isTakenBack(symbol, wanted);
                DotConfig.appendLine(
                                symbol.name,
                                off ? SymbolType.BOOL : symbol.type,
                                off ? "n" : wanted.text(symbol),
                                prefix,
                                wanted.tree.rules,
                                out)
                        .append('\n');
            }
        }
        return out.toString();
    }
}
