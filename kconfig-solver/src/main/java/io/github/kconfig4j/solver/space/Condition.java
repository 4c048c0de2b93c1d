package io.github.kconfig4j.solver.space;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement about a configuration, built from Kconfig expressions. {@code toString()} gives it in Kconfig's syntax. */
public final class Condition {
    public static final Condition ALWAYS = new Condition(null, Set.of(), false);
    public static final Condition NEVER = ALWAYS.not();

    /** That an expression is not n in one of a space's trees. */
    public record Atom(int tree, String text) {}

    /** If null, this is the conjunction of the operands. */
    final @Nullable Atom atom;

    final Set<Condition> operands;
    final boolean negated;

    /** Conditions share their parts, so working it out anew could take exponential time. */
    private final int hash;

    private Condition(@Nullable Atom atom, Set<Condition> operands, boolean negated) {
        this.atom = atom;
        this.operands = operands;
        this.negated = negated;
        int plain = Objects.hash(atom, operands, negated) * 0x9E3779B1;
        hash = plain ^ (plain >>> 15);
    }

    public static Condition of(int tree, String expression) {
        return new Condition(new Atom(tree, expression.strip()), Set.of(), false);
    }

    public static Condition allOf(Stream<Condition> conditions) {
        Set<Condition> all = new LinkedHashSet<>();
        conditions.forEach(each -> all.addAll(each.atom == null && !each.negated ? each.operands : Set.of(each)));
        if (all.stream()
                .anyMatch(
                        each -> all.contains(each.not()) || (each.isDisjunction() && all.containsAll(each.operands)))) {
            return NEVER;
        }
        return all.size() == 1 ? all.iterator().next() : new Condition(null, all, false);
    }

    public static Condition anyOf(Stream<Condition> conditions) {
        return allOf(conditions.map(Condition::not)).not();
    }

    public Condition and(Condition other) {
        return allOf(Stream.of(this, other));
    }

    public Condition or(Condition other) {
        return anyOf(Stream.of(this, other));
    }

    public Condition not() {
        return new Condition(atom, operands, !negated);
    }

    public boolean isConstant() {
        return atom == null && operands.isEmpty();
    }

    /** Returns the expressions that it is built from. */
    public Set<Atom> atoms() {
        Set<Atom> atoms = new LinkedHashSet<>();
        collect(atoms, new HashSet<>());
        return atoms;
    }

    private void collect(Set<Atom> atoms, Set<Condition> seen) {
        if (atom != null) {
            atoms.add(atom);
        } else if (seen.add(this)) {
            operands.forEach(each -> each.collect(atoms, seen));
        }
    }

    private boolean isDisjunction() {
        return atom == null && negated;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Condition other
                && hash == other.hash
                && negated == other.negated
                && Objects.equals(atom, other.atom)
                && operands.equals(other.operands);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        if (atom != null) {
            return !negated ? atom.text : atom.text.matches("\\w+") ? "!" + atom.text : "!(" + atom.text + ")";
        } else if (operands.isEmpty()) {
            return negated ? "n" : "y";
        }
        return operands.stream()
                .map(each -> (negated ? each.not() : each).toString())
                .map(text -> !negated && text.contains("||") ? "(" + text + ")" : text)
                .distinct()
                .collect(Collectors.joining(negated ? " || " : " && "));
    }
}
