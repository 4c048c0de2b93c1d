package io.github.kconfig4j.solver.lint;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Mentions;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.encoding.Trials;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One look at a tree for what breaks some rules. {@code timeout} is for each question, and {@code status} hears how far it is. */
public record Inspection(Kconfig kconfig, Set<Rule> rules, Duration timeout, Consumer<String> status) {
    /** Returns the defects, ordered by place. */
    public List<Defect> run() {
        List<Defect> defects = new ArrayList<>(textual());
        Configuration defaults = kconfig.resolveLeniently(Assignments.none());
        Mentions mentions = new Mentions(kconfig);
        if (rules.contains(Rule.UNMET_SELECT)) {
            Encoding encoding = new Encoding(defaults, mentions, false);
            answer(
                    new SelectQuestions(encoding, new Trials(defaults)).all(),
                    new Prover(encoding.circuit, timeout),
                    "selects",
                    defects);
        }
        if (!Collections.disjoint(
                rules,
                List.of(
                        Rule.NEVER_ON,
                        Rule.NEVER_PICKED,
                        Rule.DEAD_DEFAULT,
                        Rule.DEFAULT_OUT_OF_RANGE,
                        Rule.EMPTY_RANGE))) {
            Encoding encoding = new Encoding(defaults, mentions, true);
            List<Question> questions = new DeadCodeQuestions(encoding, rules).all();
            Prover prover = new Prover(encoding.circuit, timeout);
            prover.sample(encoding.knobs);
            answer(questions, prover, "symbols and defaults", defects);
        }
        Comparator<Location> byPlace = Comparator.comparing(Location::file).thenComparingInt(Location::line);
        return defects.stream()
                .filter(defect -> rules.contains(defect.rule()))
                .sorted(Comparator.comparing(defect -> defect.diagnostic().location(), byPlace))
                .toList();
    }

    private void answer(List<Question> questions, Prover prover, String subject, List<Defect> defects) {
        for (int i = 0; i < questions.size(); i++) {
            status.accept("checked " + i + " of " + questions.size() + " " + subject);
            try {
                questions.get(i).ask().apply(prover).ifPresent(defects::add);
            } catch (Sat.OutOfTime e) {
                defects.add(new Defect(
                        Rule.UNDECIDED, questions.get(i).location(), "time ran out while checking this line"));
            }
        }
    }

    /** The defects that need no solver. */
    private List<Defect> textual() {
        List<Defect> defects = new ArrayList<>();
        for (Diagnostic seen : Stream.of(kconfig.remarks(), kconfig.diagnostics(), ofLinks(kconfig))
                .flatMap(List::stream)
                .toList()) {
            Stream.of(Rule.values())
                    .filter(rule -> rule.toString().equals(seen.code()))
                    .forEach(rule -> defects.add(new Defect(rule, seen.location(), seen.message())));
        }
        return defects;
    }

    /** Returns the selects and defaults that name the wrong kind of symbol. */
    public static List<Diagnostic> ofLinks(Kconfig kconfig) {
        List<Diagnostic> found = new ArrayList<>();
        for (Symbol symbol : kconfig.symbols()) {
            for (Select select : symbol.choice().isPresent() ? symbol.selectedBy() : List.<Select>of()) {
                found.add(Diagnostic.warning(
                        Rule.SELECT_CHOICE_MEMBER.toString(),
                        select.location(),
                        "selecting " + symbol + " does nothing, since it is a member of a choice"));
            }
            for (Default each : symbol.type() == SymbolType.STRING ? symbol.defaults() : List.<Default>of()) {
                if (each.value() instanceof Symbol source && source.type().isLogical()) {
                    found.add(Diagnostic.warning(
                            Rule.DEFAULT_TYPE.toString(),
                            each.location(),
                            "the default of the string " + symbol + " is the " + source.type() + " " + source));
                }
            }
        }
        return found;
    }
}
