package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.lsp.project.Layers;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.ValueLine;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.List;
import java.util.stream.Stream;

/** Offers the symbols that a user can set, and their values. */
final class ValueCompletion {
    private ValueCompletion() {}

    static Completion at(View view, Document file, int offset) {
        int line = file.lineOf(offset);
        String prefix = view.prefix();
        ValueLine parts = ValueLine.of(file, line, prefix).orElse(null);
        if (parts != null && parts.valueStart() >= 0 && parts.valueStart() <= offset && offset <= parts.end()) {
            Stream<Suggestion> values = view.symbol(parts.name()).stream()
                    .flatMap(symbol -> Suggestion.each(Suggestion.Kind.VALUE, values(view, file, symbol)));
            return Completion.of(parts.valueStart(), parts.end(), "", "", values);
        }
        int start = Completion.startOfName(file, offset);
        String before = file.text.substring(file.lineStart(line), start).strip();
        String typed = file.text.substring(start, offset);
        if (!before.isEmpty() && !(before.equals("#") && !typed.isEmpty() && typed.startsWith(prefix))) {
            return Completion.NONE;
        }
        String bare = typed.regionMatches(true, 0, prefix, 0, Math.min(typed.length(), prefix.length()))
                ? typed.substring(Math.min(typed.length(), prefix.length()))
                : typed;
        return Completion.of(
                start,
                offset,
                bare,
                prefix,
                view.kconfig().symbols().stream()
                        .filter(symbol -> symbol.prompt().isPresent())
                        .map(symbol -> Suggestion.of(prefix + symbol.name(), symbol)));
    }

    /** For a number or string, these are the defaults and the bounds. */
    private static List<String> values(View view, Document file, Symbol symbol) {
        if (symbol.type().isLogical()) {
            return symbol.type() == SymbolType.TRISTATE ? List.of("y", "m", "n") : List.of("y", "n");
        }
        Configuration config = new Layers(view).with(file);
        return Stream.concat(
                        symbol.defaults().stream().map(Default::value),
                        config.range(symbol).stream().flatMap(range -> Stream.of(range.low(), range.high())))
                .filter(value -> value.operands().isEmpty())
                .map(config::text)
                .filter(text -> !Unknown.isIn(text))
                .map(text -> symbol.type() == SymbolType.STRING ? Assignments.quote(text) : text)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
