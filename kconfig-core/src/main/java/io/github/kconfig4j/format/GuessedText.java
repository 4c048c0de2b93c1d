package io.github.kconfig4j.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Encodings;
import io.github.kconfig4j.eval.Assignment;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Finds the strings whose bytes the outputs in Unicode can only guess at. */
public final class GuessedText {
    private GuessedText() {}

    public static List<Diagnostic> in(Values values) {
        Charset encoding = values.tree.encoding;
        List<Diagnostic> warnings = new ArrayList<>();
        for (TreeSymbol symbol : values.tree.defined) {
            if (symbol.type == SymbolType.STRING
                    && !symbol.neverWritten
                    && Encodings.needsGuess(values.text(symbol), encoding)) {
                warnings.add(Diagnostic.warning(
                        "encoding",
                        origin(symbol, values),
                        "the text of " + symbol + " is not UTF-8" + (encoding.equals(UTF_8) ? "" : " or " + encoding)
                                + ", so it is read as Windows-1252; save the file as UTF-8, or name its encoding"));
            }
        }
        return warnings;
    }

    private static Location origin(TreeSymbol symbol, Values values) {
        Assignment assignment = values.user.assignment(symbol);
        if (assignment != null && values.text(symbol).equals(assignment.value())) {
            return assignment.location();
        }
        Property active = values.firstActive(symbol.defaults);
        return active != null ? active.location() : symbol.nodes.get(0).location();
    }
}
