package io.github.kconfig4j.eval;

import static io.github.kconfig4j.eval.Values.N;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the assignments that could be read, but whose values a configuration does not have. */
final class Losses {
    enum Kind {
        /** The symbol has another value. */
        OTHER_VALUE,
        /** "is not set" for a string or number that has a value. */
        STILL_SET,
        /** What a user said of a transitional symbol is meant for the one that takes its default from it. */
        NOT_CARRIED_OVER
    }

    record Loss(Kind kind, TreeSymbol symbol, Assignment assignment) {}

    private final Values values;
    private final UserValues user;

    private Losses(Values values) {
        this.values = values;
        user = values.user;
    }

    static List<Loss> in(Values values) {
        return new Losses(values).find();
    }

    private List<Loss> find() {
        List<Loss> losses = new ArrayList<>();
        for (TreeSymbol symbol : values.tree.defined) {
            Assignment assignment = user.assignment(symbol);
            Assignment old = assignment == null ? notCarriedOver(symbol) : null;
            if (old != null) {
                losses.add(new Loss(Kind.NOT_CARRIED_OVER, symbol, old));
            } else if (assignment != null && !holds(symbol, assignment)) {
                losses.add(new Loss(Kind.OTHER_VALUE, symbol, assignment));
            }
        }
        user.idleNotSets.forEach((symbol, line) -> {
            if (values.isWritten(symbol) && user.lastLayers[symbol.id] <= line.layer()) {
                losses.add(new Loss(Kind.STILL_SET, symbol, line));
            }
        });
        return losses;
    }

    private @Nullable Assignment notCarriedOver(TreeSymbol symbol) {
        for (int i = 0; i < symbol.defaults.size(); i++) {
            Property each = symbol.defaults.get(i);
            Assignment old =
                    each.value instanceof TreeSymbol source && source.transitional ? user.assignment(source) : null;
            if (old != null && values.level(each.condition) > N) {
                boolean lost = symbol.type.isLogical()
                        ? values.fit(symbol, values.level(each.value)) != values.level(symbol)
                        : !values.text(each.value).equals(values.text(symbol));
                return lost ? old : null;
            } else if (values.condition(each) > N) {
                return null;
            }
        }
        return null;
    }

    private boolean holds(TreeSymbol symbol, Assignment assignment) {
        if (symbol.type.isLogical()) {
            return values.levels[symbol.id] == user.levels[symbol.id] || isOverruledOnPurpose(symbol, assignment);
        }
        String wanted = requireNonNull(assignment.value());
        String actual = values.text(symbol);
        return wanted.equals(actual)
                || (symbol.type.isNumeric()
                        && Numbers.parse(wanted, symbol.type).isPresent()
                        && Numbers.parse(wanted, symbol.type).equals(Numbers.parse(actual, symbol.type)));
    }

    /** Whether a later layer made another pick in the member's choice, or turned the earlier pick off. */
    private boolean isOverruledOnPurpose(TreeSymbol member, Assignment assignment) {
        TreeSymbol pick = member.choice == null ? null : values.pick(member.choice);
        for (TreeSymbol other : pick == null ? List.<TreeSymbol>of() : requireNonNull(member.choice).members) {
            Assignment later = user.assignment(other);
            if (later != null && later.layer() > assignment.layer() && (other == pick || member == pick)) {
                return true;
            }
        }
        return false;
    }
}
