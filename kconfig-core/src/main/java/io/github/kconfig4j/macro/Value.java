package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The result of an expansion. A probe may still be working on it, so that parsing can go on meanwhile. */
public final class Value {
    static final Value EMPTY = new Value("");

    private @Nullable String text;
    private @Nullable Supplier<String> source;

    Value(String text) {
        this.text = text;
    }

    Value(Supplier<String> source) {
        this.source = source;
    }

    public boolean isPending() {
        return text == null;
    }

    /** Returns the text, waiting for it if need be. */
    public String text() {
        if (text == null) {
            Supplier<String> once = requireNonNull(source);
            // A failure is reported once.
            text = "";
            source = null;
            text = once.get();
        }
        return text;
    }
}
