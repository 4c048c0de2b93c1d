package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of one choice, as gates. */
final class ChoiceSemantics {
    private final Encoding encoding;
    private final Circuit circuit;
    private final Semantics semantics;
    private final Choice choice;

    /** The members that no later choice has too, in the order in which {@link Trials} assigns them. */
    private final List<Symbol> own;

    private final Map<Symbol, Integer> picked = new HashMap<>();

    /** When no offer so far was taken. */
    private int undecided = Circuit.TRUE;

    ChoiceSemantics(Encoding encoding, Choice choice) {
        this.encoding = encoding;
        this.choice = choice;
        Optional<Choice> self = Optional.of(choice);
        boolean plain = choice.members().stream()
                .allMatch(member -> member.definitions().size() == 1);
        own = plain
                ? choice.members()
                : encoding.base.kconfig().symbols().stream()
                        .filter(symbol -> symbol.choice().equals(self))
                        .toList();
        circuit = encoding.circuit;
        semantics = encoding.semantics;
    }

    Level mode() {
        if (!semantics.choiceModes || !choice.type().isLogical()) {
            return Level.N;
        }
        Level before = Level.max(
                circuit,
                own.stream()
                        .map(member -> Level.of(encoding.base.assigned(member).orElse("n")))
                        .toList());
        Level wanted = Level.choose(
                circuit,
                anyTurnedTo("y"),
                Level.Y,
                Level.choose(circuit, anyTurnedTo("m"), Level.M, before.min(circuit, Level.bool(pickKept()))));
        Level visibility = encoding.fit(choice.type(), encoding.level(choice.visibility()));
        return encoding.fit(
                choice.type(),
                wanted.max(circuit, choice.isOptional() ? Level.N : Level.M).min(circuit, visibility));
    }

    /** Returns when each member is the one picked: the first offer whose member is visible wins. */
    Map<Symbol, Integer> pick() {
        undecided = semantics.choiceModes ? encoding.level(choice).yes() : Circuit.TRUE;
        int noLaterTurned = Circuit.TRUE;
        for (int i = own.size() - 1; i >= 0; i--) {
            int turned = turnedTo(own.get(i), "y");
            offer(own.get(i), circuit.and(turned, noLaterTurned));
            // The older programs remember only the last member that was set to y.
            noLaterTurned = semantics.choiceModes ? circuit.and(noLaterTurned, -turned) : noLaterTurned;
        }
        for (Symbol member : askedFor()) {
            offer(member, semantics.choiceModes ? circuit.and(noLaterTurned, pickKept()) : Circuit.TRUE);
        }
        offerDefault();
        if (!semantics.choiceModes) {
            choice.members().stream()
                    .filter(member -> encoding.base.assigned(member).isEmpty())
                    .forEach(member -> offer(member, Circuit.TRUE));
            choice.members().forEach(member -> offer(member, Circuit.TRUE));
        }
        return picked;
    }

    private void offerDefault() {
        int noEarlier = Circuit.TRUE;
        List<Default> offers = new ArrayList<>(choice.defaults());
        choice.members()
                .forEach(member -> offers.add(new Default(
                        member,
                        new Expr.Constant("y", List.of()),
                        choice.definitions().get(0).location())));
        for (Default each : offers) {
            if (each.value() instanceof Symbol member) {
                int usable = circuit.and(
                        encoding.level(each.condition()).on(),
                        semantics.visibility(member).on());
                if (semantics.choiceModes || !encoding.base.assigned(member).equals(Optional.of("n"))) {
                    offer(member, circuit.and(noEarlier, usable));
                }
                noEarlier = circuit.and(noEarlier, -usable);
            }
        }
    }

    /** The members that the base sets to y, likeliest winner first. The order of their lines is not known here. */
    private List<Symbol> askedFor() {
        List<Symbol> asked = new ArrayList<>(own.stream()
                .filter(member -> encoding.base.assigned(member).equals(Optional.of("y")))
                .toList());
        Collections.reverse(asked);
        encoding.base.picked(choice).filter(asked::remove).ifPresent(winner -> asked.add(0, winner));
        return semantics.choiceModes ? asked.subList(0, Math.min(1, asked.size())) : asked;
    }

    private int pickKept() {
        return circuit.and(
                -anyTurnedTo("m"),
                -circuit.or(
                        askedFor().stream().map(member -> turnedTo(member, "n")).toList()));
    }

    private void offer(Symbol member, int when) {
        int taken = circuit.and(when, semantics.visibility(member).on());
        picked.merge(member, circuit.and(undecided, taken), circuit::or);
        undecided = circuit.and(undecided, -taken);
    }

    private int turnedTo(Symbol member, String value) {
        Knobs.Knob knob = semantics.knob(member);
        return circuit.and(knob.turned(), knob.gives(value));
    }

    private int anyTurnedTo(String value) {
        return circuit.or(own.stream().map(member -> turnedTo(member, value)).toList());
    }
}
