package io.github.kconfig4j.solver.enable;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.encoding.Brief;
import io.github.kconfig4j.solver.encoding.Encoding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says, in terms of the tree, why something cannot be. Each line is one step towards the cause. */
public final class Obstacles {
    private static final int MAX_STEPS = 12;
    private static final int MAX_EXAMPLES = 3;

    private final Encoding encoding;
    private final IntPredicate possible;
    private final List<String> lines = new ArrayList<>();
    private final Set<Symbol> visited = new HashSet<>();

    public Obstacles(Encoding encoding, IntPredicate possible) {
        this.encoding = encoding;
        this.possible = possible;
    }

    /** Explains a goal that no configuration meets. */
    public List<String> of(Goal goal) {
        Symbol symbol = goal.symbol();
        String value = goal.value().orElse("");
        if (symbol.type() == SymbolType.UNKNOWN) {
            lines.add("this tree never defines " + symbol);
        } else if (goal.isLogical() && value.equals("n")) {
            alwaysOn(symbol);
        } else if (!isPossible(() -> new Goal(symbol, Optional.empty()).literal(encoding))) {
            neverOn(symbol);
        } else if (symbol.prompt().isEmpty() || !canHold(symbol.visibility())) {
            lines.add(at(symbol) + " has no prompt that can show, and nothing gives it the value " + value);
        } else if (symbol.type().isNumeric()) {
            symbol.ranges().stream()
                    .limit(MAX_EXAMPLES)
                    .forEach(range -> lines.add(symbol + " has the range " + range.low() + " to " + range.high() + " ("
                            + place(range.location()) + ")"));
        } else if (value.equals("m")) {
            lines.add(at(symbol)
                    + (encoding.base.kconfig().modulesSymbol().isEmpty()
                            ? " cannot be a module, since this tree has no 'modules' symbol"
                            : " is y whenever it is on"));
        } else {
            lines.add(at(symbol) + " is limited to m by " + Brief.expression(symbol.visibility()));
        }
        return lines;
    }

    private void neverOn(Symbol symbol) {
        if (!visited.add(symbol) || lines.size() >= MAX_STEPS) {
            return;
        }
        Expr condition = symbol.prompt().isPresent() ? symbol.visibility() : symbol.dependency();
        if (!canHold(condition)) {
            blocked(at(symbol) + " needs ", condition);
        } else if (!symbol.selectedBy().isEmpty() || !symbol.impliedBy().isEmpty()) {
            List<Select> pushes = Stream.concat(symbol.selectedBy().stream(), symbol.impliedBy().stream())
                    .toList();
            lines.add(at(symbol) + " has no prompt, and nothing that selects it can do so: "
                    + Brief.names(pushes.stream().map(Select::source).distinct().toList()));
            blocked(
                    "that select needs ",
                    new Expr.And(List.of(pushes.get(0).source(), pushes.get(0).condition())));
        } else if (symbol.defaults().isEmpty()) {
            lines.add(at(symbol) + " has no prompt and no default, and nothing selects it");
        } else {
            Default first = symbol.defaults().get(0);
            blocked(
                    at(symbol) + " has no prompt, and its default needs ",
                    symbol.type().isLogical()
                            ? new Expr.And(List.of(first.condition(), first.value()))
                            : first.condition());
        }
    }

    private void alwaysOn(Symbol symbol) {
        if (!visited.add(symbol) || lines.size() >= MAX_STEPS) {
            return;
        }
        for (Select select : symbol.selectedBy()) {
            if (!isPossible(() -> -encoding.semantics.push(select).on())) {
                lines.add(symbol + " is always selected by " + select.source() + " (" + place(select.location()) + ")");
                alwaysOn(select.source());
                return;
            }
        }
        lines.add(at(symbol)
                + (symbol.choice().isPresent()
                        ? " is the only member that its choice can pick"
                        : canHold(symbol.visibility())
                                ? " is selected whenever its prompt shows"
                                : " has no prompt that can show, and is always on by a default or a select"));
    }

    /** Finds the terms of a condition that cannot hold, and follows the first. */
    private void blocked(String lead, Expr condition) {
        List<Expr> terms = conjuncts(condition).distinct().collect(Collectors.toCollection(ArrayList::new));
        Expr alone = terms.stream().filter(term -> !canHold(term)).findFirst().orElse(null);
        if (alone == null && canHold(condition)) {
            lines.add(lead + Brief.expression(condition) + ", which never takes effect");
        } else if (alone == null) {
            for (int i = terms.size() - 1; i >= 0; i--) {
                Expr term = terms.remove(i);
                if (canHold(new Expr.And(terms))) {
                    terms.add(i, term);
                }
            }
            lines.add(lead + terms.stream().map(Brief::expression).collect(Collectors.joining(" and "))
                    + ", which cannot hold together");
        } else {
            term(lead, alone);
        }
    }

    private void term(String lead, Expr term) {
        if (term instanceof Symbol symbol && symbol.type() == SymbolType.UNKNOWN) {
            lines.add(lead + symbol + ", which this tree never defines");
        } else if (term instanceof Symbol symbol && symbol.type().isLogical()) {
            lines.add(lead + symbol + ", which can never be on");
            neverOn(symbol);
        } else if (term instanceof Expr.Not not && not.operand() instanceof Symbol symbol) {
            lines.add(lead + symbol + " to be off, which it never is");
            alwaysOn(symbol);
        } else if (term instanceof Expr.Constant constant
                && constant.optionProbe().isPresent()) {
            lines.add(lead + Brief.expression(term) + ", which holds for no value that "
                    + Brief.names(constant.optionProbe().get().symbols()) + " can have");
        } else if (term instanceof Expr.Constant constant
                && !constant.commands().isEmpty()) {
            lines.add(lead + "a probe that gave " + constant + ": "
                    + constant.commands().get(constant.commands().size() - 1));
        } else if (term instanceof Expr.Or or) {
            lines.add(lead + Brief.expression(term) + ", of which none can hold");
            or.operands().stream()
                    .limit(MAX_EXAMPLES)
                    .filter(unused -> lines.size() < MAX_STEPS)
                    .forEach(operand -> blocked("one alternative needs ", operand));
        } else {
            String now = term.operands().stream()
                    .filter(operand -> operand instanceof Symbol symbol && symbol.type() != SymbolType.UNKNOWN)
                    .map(operand -> "; " + operand + " is " + encoding.base.value(operand.toString()))
                    .collect(Collectors.joining());
            lines.add(lead + Brief.expression(term) + ", which never holds" + now);
        }
    }

    private static Stream<Expr> conjuncts(Expr expr) {
        return expr instanceof Expr.And ? expr.operands().stream().flatMap(Obstacles::conjuncts) : Stream.of(expr);
    }

    private boolean canHold(Expr condition) {
        return isPossible(() -> encoding.level(condition).on());
    }

    private boolean isPossible(Supplier<Integer> literal) {
        return possible.test(encoding.complete(literal));
    }

    private static String at(Symbol symbol) {
        return symbol + " (" + place(symbol.definitions().get(0).location()) + ")";
    }

    private static String place(Location location) {
        return location.file() + ":" + location.line();
    }
}
