package io.github.kconfig4j.model;

/** The value of a bool or tristate symbol, or of an expression. Ordered: n, m, y. */
public enum Tristate {
    /** Off. */
    N,
    /** Built as a module. */
    M,
    /** On. */
    Y;

    /** Returns {@code n}, {@code m} or {@code y}. */
    @Override
    public String toString() {
        return this == N ? "n" : this == M ? "m" : "y";
    }
}
