package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.model.Symbol;
import java.util.Collection;
import java.util.stream.Stream;

/** One thing that could stand at the cursor. */
public record Suggestion(String text, Kind kind, String detail) {
    public enum Kind {
        KEYWORD,
        SYMBOL,
        VALUE,
        MACRO,
        FILE,
        FOLDER
    }

    static Suggestion of(String text, Symbol symbol) {
        return new Suggestion(
                text,
                Kind.SYMBOL,
                symbol.type() + symbol.prompt().map(prompt -> ": " + prompt).orElse(""));
    }

    static Stream<Suggestion> each(Kind kind, Collection<String> texts) {
        return texts.stream().map(text -> new Suggestion(text, kind, ""));
    }
}
