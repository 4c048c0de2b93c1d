package io.github.kconfig4j.model;

import java.util.Locale;

/** The type of a symbol. */
public enum SymbolType {
    /** y or n. */
    BOOL,
    /** y, m or n. */
    TRISTATE,
    /** A decimal number. */
    INT,
    /** A hexadecimal number. */
    HEX,
    /** Text. */
    STRING,
    /** No type: a number, or a name that no entry gives a type. Its value is its own name. */
    UNKNOWN;

    /** Returns whether this is bool or tristate. */
    public boolean isLogical() {
        return this == BOOL || this == TRISTATE;
    }

    /** Returns whether this is int or hex. */
    public boolean isNumeric() {
        return this == INT || this == HEX;
    }

    /** Returns the type's keyword. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
