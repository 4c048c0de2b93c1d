package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.inspect.Expectation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that must hold for the build to go on. */
public class Requirement {
    /** A Kconfig expression. */
    @Nullable
    String expression;

    /** What to tell the user if it is n. */
    @Nullable
    String message;

    /** Maven fills the fields. */
    public Requirement() {}

    /** Maven calls this for an element that holds only text. */
    public void set(String text) {
        expression = text;
    }

    Expectation expectation() {
        return new Expectation(Objects.requireNonNullElse(expression, ""), message);
    }
}
