package io.github.kconfig4j.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** A kind of defect. {@code toString()} gives its stable name. */
public enum Check {
    /** A select can force a symbol past its dependencies. */
    UNMET_SELECT("A select can force a symbol past its dependencies"),
    /** A symbol can never be on. */
    NEVER_ON("A symbol can never be on"),
    /** A choice member can never be picked. */
    NEVER_PICKED("A choice member can never be picked"),
    /** A default can never apply. */
    DEAD_DEFAULT("A default can never apply"),
    /** A name is used but never defined. */
    UNDEFINED_SYMBOL("A name is used but never defined"),
    /** A select names a choice member, and so does nothing. */
    SELECT_CHOICE_MEMBER("A select names a choice member, and so does nothing"),
    /** A default lies outside the range. */
    DEFAULT_OUT_OF_RANGE("A default lies outside the range"),
    /** A default is of the wrong type. */
    DEFAULT_TYPE("A default is of the wrong type"),
    /** A backslash in a string does nothing. */
    IDLE_ESCAPE("A backslash in a string does nothing"),
    /** An entry is read as part of the help text above it. */
    SWALLOWED_ENTRY("An entry is read as part of the help text above it"),
    /** Time ran out on a question, so a defect may have been missed. */
    UNDECIDED("Time ran out on a question, so a defect may have been missed");

    final String description;

    Check(String description) {
        this.description = description;
    }

    /**
     * Returns the check of this name, such as {@code unmet-select}.
     *
     * @throws IllegalArgumentException if there is none; the message lists the names
     */
    public static Check named(String name) {
        return Stream.of(values())
                .filter(check -> check.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown check '" + name + "'; the checks are " + Arrays.toString(values())));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
