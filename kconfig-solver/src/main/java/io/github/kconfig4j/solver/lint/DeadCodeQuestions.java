package io.github.kconfig4j.solver.lint;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Range;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.enable.Goal;
import io.github.kconfig4j.solver.enable.Obstacles;
import io.github.kconfig4j.solver.encoding.Brief;
import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Mentions;
import io.github.kconfig4j.solver.encoding.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;

/** Asks what can never take effect. Probes may give any result: what only this toolchain rules out is no defect of the tree. */
final class DeadCodeQuestions {
    private final Encoding encoding;
    private final Circuit circuit;
    private final Set<Rule> rules;
    private final List<Question> questions = new ArrayList<>();

    DeadCodeQuestions(Encoding encoding, Set<Rule> rules) {
        this.encoding = encoding;
        this.rules = rules;
        circuit = encoding.circuit;
    }

    List<Question> all() {
        for (Symbol symbol : encoding.base.kconfig().symbols()) {
            if (symbol.type() != SymbolType.UNKNOWN && !symbol.isTransitional()) {
                neverOn(symbol);
                defaults(symbol);
                emptyRanges(symbol);
                symbol.choice()
                        .filter(choice -> choice.members().get(0).equals(symbol))
                        .ifPresent(this::defaults);
            }
        }
        return questions;
    }

    private void neverOn(Symbol symbol) {
        Rule rule = symbol.choice().isPresent() ? Rule.NEVER_PICKED : Rule.NEVER_ON;
        Goal goal = new Goal(symbol, Optional.empty());
        int on = encoding.complete(() -> goal.literal(encoding));
        Location place = symbol.definitions().get(0).location();
        String message = symbol + (symbol.choice().isPresent() ? " can never be picked" : " can never be on");
        ask(
                rule,
                place,
                prover -> prover.possible(on)
                        ? Optional.empty()
                        : Optional.of(new Defect(
                                rule, place, message, new Obstacles(encoding, prover::possible).of(goal), Map.of())));
    }

    private void defaults(Symbol symbol) {
        List<Default> defaults = symbol.defaults();
        List<Integer> applies = encoding.complete(
                () -> encoding.semantics.firstThatHolds(defaults.stream().map(Default::condition)));
        int reachable =
                encoding.complete(() -> encoding.level(symbol.dependency()).on());
        for (int i = 0; i < defaults.size(); i++) {
            deadDefault(symbol, defaults.get(i), reachable, applies.get(i));
            if (symbol.type().isNumeric()) {
                outOfRange(symbol, defaults.get(i), applies.get(i));
            }
        }
    }

    private void defaults(Choice choice) {
        List<Default> defaults = choice.defaults().stream()
                .filter(each -> each.value() instanceof Symbol)
                .toList();
        List<Integer> applies = encoding.complete(() -> encoding.semantics.firstThatHolds(defaults.stream()
                .map(each -> new Expr.And(List.of(each.condition(), ((Symbol) each.value()).visibility())))));
        int reachable = encoding.complete(
                () -> encoding.level(choice.definitions().get(0).dependency()).on());
        for (int i = 0; i < defaults.size(); i++) {
            deadDefault(choice, defaults.get(i), reachable, applies.get(i));
        }
    }

    /** The defaults of something that is out of reach altogether are not reported one by one. */
    private void deadDefault(Expr owner, Default each, int reachable, int applies) {
        int holds = encoding.complete(() -> encoding.level(each.condition()).on());
        ask(Rule.DEAD_DEFAULT, each.location(), prover -> {
            if (prover.possible(applies) || !prover.possible(reachable)) {
                return Optional.empty();
            }
            String why = !prover.possible(holds)
                    ? "its condition " + Brief.expression(each.condition()) + " cannot hold"
                    : owner instanceof Choice
                            ? "an earlier one comes first, or the member is hidden"
                            : "an earlier one always comes first";
            return Optional.of(new Defect(
                    Rule.DEAD_DEFAULT,
                    each.location(),
                    "the default " + Brief.expression(each.value()) + " of " + owner + " can never apply: " + why));
        });
    }

    private void outOfRange(Symbol symbol, Default each, int applies) {
        List<Range> ranges = symbol.ranges();
        List<Integer> limits = encoding.complete(
                () -> encoding.semantics.firstThatHolds(ranges.stream().map(Range::condition)));
        for (int i = 0; i < ranges.size(); i++) {
            Range range = ranges.get(i);
            if (order(each.value(), range.low(), symbol.type()) < 0
                    || order(each.value(), range.high(), symbol.type()) > 0) {
                int both = circuit.and(applies, limits.get(i));
                Defect defect = new Defect(
                        Rule.DEFAULT_OUT_OF_RANGE,
                        each.location(),
                        "the default " + each.value() + " of " + symbol + " is outside its range " + range.low()
                                + " to " + range.high());
                ask(
                        Rule.DEFAULT_OUT_OF_RANGE,
                        each.location(),
                        prover -> prover.possible(both) ? Optional.of(defect) : Optional.empty());
            }
        }
    }

    /** A user can empty nearly any range whose bound has a prompt, which is no defect unless the defaults do it too. */
    private void emptyRanges(Symbol symbol) {
        List<Range> ranges = symbol.type().isNumeric() ? symbol.ranges() : List.of();
        List<Integer> applies = encoding.complete(
                () -> encoding.semantics.firstThatHolds(ranges.stream().map(Range::condition)));
        for (int i = 0; i < ranges.size(); i++) {
            Range range = ranges.get(i);
            int active = applies.get(i);
            int empty = encoding.complete(() -> encoding.semantics.isEmpty(symbol, range));
            ask(Rule.EMPTY_RANGE, range.location(), prover -> {
                if (!prover.possible(circuit.and(active, empty))) {
                    return Optional.empty();
                }
                boolean always = !prover.possible(circuit.and(active, -empty));
                boolean byDefault = encoding.base.diagnostics().stream()
                        .anyMatch(each -> each.code().equals(Rule.EMPTY_RANGE.toString())
                                && each.location().equals(range.location()));
                return Optional.of(new Defect(
                                Rule.EMPTY_RANGE,
                                range.location(),
                                "the range " + range.low() + " to " + range.high() + " of " + symbol + " is empty"
                                        + (always ? "" : " with the defaults")))
                        .filter(defect -> always || byDefault);
            });
        }
    }

    /** Returns 0 unless both are plain numbers. */
    private static int order(Expr a, Expr b, SymbolType type) {
        OptionalLong left = Mentions.number(Mentions.literal(a).orElse(""), type);
        OptionalLong right = Mentions.number(Mentions.literal(b).orElse(""), type);
        return left.isPresent() && right.isPresent() ? Semantics.compare(left.getAsLong(), right.getAsLong(), type) : 0;
    }

    private void ask(Rule rule, Location place, Function<Prover, Optional<Defect>> question) {
        if (rules.contains(rule)) {
            questions.add(new Question(place, question));
        }
    }
}
