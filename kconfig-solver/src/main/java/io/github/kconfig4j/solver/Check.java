package io.github.kconfig4j.solver;

import io.github.kconfig4j.solver.lint.Rule;
import java.util.Arrays;
import java.util.stream.Stream;

/** A kind of defect. {@code toString()} gives its stable name. */
public enum Check {
    /** A select can force a symbol past its dependencies. */
    UNMET_SELECT(Rule.UNMET_SELECT),
    /** A symbol can never be on. */
    NEVER_ON(Rule.NEVER_ON),
    /** A choice member can never be picked. */
    NEVER_PICKED(Rule.NEVER_PICKED),
    /** A default can never apply. */
    DEAD_DEFAULT(Rule.DEAD_DEFAULT),
    /** A name is used but never defined. */
    UNDEFINED_SYMBOL(Rule.UNDEFINED_SYMBOL),
    /** A select names a choice member, and so does nothing. */
    SELECT_CHOICE_MEMBER(Rule.SELECT_CHOICE_MEMBER),
    /** A default lies outside the range. */
    DEFAULT_OUT_OF_RANGE(Rule.DEFAULT_OUT_OF_RANGE),
    /** A default is of the wrong type. */
    DEFAULT_TYPE(Rule.DEFAULT_TYPE),
    /** A backslash in a string does nothing. */
    IDLE_ESCAPE(Rule.IDLE_ESCAPE),
    /** An entry is read as part of the help text above it. */
    SWALLOWED_ENTRY(Rule.SWALLOWED_ENTRY),
    /** Time ran out on a question, so a defect may have been missed. */
    UNDECIDED(Rule.UNDECIDED),
    /** A range is empty, always or with the defaults. */
    EMPTY_RANGE(Rule.EMPTY_RANGE);

    final Rule rule;

    Check(Rule rule) {
        this.rule = rule;
    }

    static Check of(Rule rule) {
        return valueOf(rule.name());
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
        return rule.toString();
    }
}
