package io.github.kconfig4j.solver.lint;

import java.util.Locale;

/** A kind of defect, and how to mend it. {@code toString()} gives its stable name. The API has a check for each. */
public enum Rule {
    UNMET_SELECT(
            "A select can force a symbol past its dependencies",
            "Give the selecting symbol the target's dependencies, or let it depend on the target."),
    NEVER_ON("A symbol can never be on", "Correct the dependencies that cannot hold together, or remove the symbol."),
    NEVER_PICKED("A choice member can never be picked", "Correct the dependencies that hide the member, or remove it."),
    DEAD_DEFAULT(
            "A default can never apply",
            "Put the default before the one that hides it, correct its condition, or remove it."),
    UNDEFINED_SYMBOL("A name is used but never defined", "Correct the name, define the symbol, or put text in quotes."),
    SELECT_CHOICE_MEMBER(
            "A select names a choice member, and so does nothing",
            "Give the choice a default with this condition, or depend on the member."),
    DEFAULT_OUT_OF_RANGE("A default lies outside the range", "Change the default or widen the range."),
    DEFAULT_TYPE("A default is of the wrong type", "Give the symbol a default of its own type."),
    IDLE_ESCAPE("A backslash in a string does nothing", "Write two backslashes to keep one, or remove it."),
    SWALLOWED_ENTRY(
            "An entry is read as part of the help text above it", "Indent the entry less than the help text above it."),
    UNDECIDED("Time ran out on a question, so a defect may have been missed", "Raise the solver's timeout."),
    EMPTY_RANGE(
            "A range is empty, so no value fits",
            "Put the low bound first, or give the symbols that serve as bounds values that leave room.");

    private final String description;
    private final String remedy;

    Rule(String description, String remedy) {
        this.description = description;
        this.remedy = remedy;
    }

    public Sarif.Kind kind() {
        return new Sarif.Kind(toString(), description, remedy);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
