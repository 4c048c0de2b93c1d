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
    UNDECIDED("Time ran out on a question, so a defect may have been missed"),
    /** A range is empty, always or with the defaults. */
    EMPTY_RANGE("A range is empty, so no value fits");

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

    /** Says how to mend it. */
    String remedy() {
        return switch (this) {
            case UNMET_SELECT -> "Give the selecting symbol the target's dependencies, or let it depend on the target.";
            case NEVER_ON -> "Correct the dependencies that cannot hold together, or remove the symbol.";
            case NEVER_PICKED -> "Correct the dependencies that hide the member, or remove it.";
            case DEAD_DEFAULT -> "Put the default before the one that hides it, correct its condition, or remove it.";
            case UNDEFINED_SYMBOL -> "Correct the name, define the symbol, or put text in quotes.";
            case SELECT_CHOICE_MEMBER -> "Give the choice a default with this condition, or depend on the member.";
            case DEFAULT_OUT_OF_RANGE -> "Change the default or widen the range.";
            case DEFAULT_TYPE -> "Give the symbol a default of its own type.";
            case IDLE_ESCAPE -> "Write two backslashes to keep one, or remove it.";
            case SWALLOWED_ENTRY -> "Indent the entry less than the help text above it.";
            case UNDECIDED -> "Raise the solver's timeout.";
            case EMPTY_RANGE ->
                "Put the low bound first, or give the symbols that serve as bounds values that leave room.";
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
