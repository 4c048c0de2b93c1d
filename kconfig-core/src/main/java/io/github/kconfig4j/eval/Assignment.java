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
 */
public record Assignment(String name, @Nullable String value, String file, int line, int layer) {
    public Location location() {
        return new Location(file, line, 0);
    }

    /** Returns {@code NAME=value}, for a message. */
    public String describe(SymbolType type) {
        String shown = value == null ? "n" : Text.abbreviate(value, 80);
        return name + "=" + (type == SymbolType.STRING ? '"' + shown + '"' : shown);
    }
}
