package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.SymbolType;
import org.jspecify.annotations.Nullable;

/**
 * A value that a user gave.
 *
 * @param value the plain text, with no quotes; null for "is not set"
 * @param layer its source's number: a later layer replaces an earlier one on purpose
 * @param typed the user's own spelling of the whole assignment
 */
public record Assignment(String name, @Nullable String value, String file, int line, int layer, String typed) {
    public Location location() {
        return new Location(file, line, 0);
    }

    public Assignment withValue(@Nullable String meant) {
        return new Assignment(name, meant, file, line, layer, typed);
    }

    /** Returns the assignment as it was typed, for a message. */
    public String quoted() {
        String text = Text.abbreviate(typed.strip(), 120);
        return text.startsWith("#") ? "'" + text + "'" : text;
    }

    /** Returns the value alone, for a message. */
    public String shownValue(SymbolType type) {
        String shown = value == null ? "n" : Text.abbreviate(value, 80);
        return type == SymbolType.STRING ? '"' + shown + '"' : shown;
    }

    boolean turnsOff() {
        return value == null || value.equals("n");
    }
}
