package io.github.kconfig4j.model;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import java.util.List;
import java.util.Optional;

/** Why something has its value: one reason, and the reasons behind it. Long chains are cut short, down to their root. */
public final class Explanation {
    /** What a step says. */
    public enum Kind {
        /** A symbol or expression and its value. */
        VALUE,
        /** A user's assignment. */
        ASSIGNMENT,
        /** A default that applies, or the lack of one. */
        DEFAULT,
        /** A {@code select}. */
        SELECT,
        /** An {@code imply}. */
        IMPLY,
        /** A choice's pick. */
        CHOICE,
        /** A range. */
        RANGE,
        /** A command. */
        PROBE,
        /** A dependency, or a prompt's condition. */
        DEPENDENCY,
        /** Anything else, such as steps left out. */
        NOTE
    }

    private final Kind kind;
    private final String text;
    private final Optional<Symbol> symbol;
    private final Optional<Location> location;
    private final List<Explanation> causes;

    /** Makes a step. */
    public Explanation(
            Kind kind, String text, Optional<Symbol> symbol, Optional<Location> location, List<Explanation> causes) {
        this.kind = kind;
        this.text = Text.readable(text);
        this.symbol = symbol;
        this.location = location;
        this.causes = List.copyOf(causes);
    }

    /** Returns what this step says. */
    public Kind kind() {
        return kind;
    }

    /** Returns this step in words, without its place and causes. */
    public String text() {
        return text;
    }

    /** Returns the symbol whose value this step states. */
    public Optional<Symbol> symbol() {
        return symbol;
    }

    /** Returns the place of the statement or assignment. */
    public Optional<Location> location() {
        return location;
    }

    /** Returns the reasons behind this step. */
    public List<Explanation> causes() {
        return causes;
    }

    /** Returns the whole tree, one indented line a step. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        append(out, "");
        return Text.printable(out.substring(1));
    }

    private void append(StringBuilder out, String indent) {
        out.append('\n').append(indent).append(text.replace("\n", "\n" + indent));
        if (location.isPresent()) {
            Location place = location.get();
            out.append("  (")
                    .append(new Location(place.file(), place.line(), 0))
                    .append(')');
        }
        for (Explanation cause : causes) {
            cause.append(out, indent + "  ");
        }
    }
}
