package io.github.kconfig4j.analysis;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.model.tree.TreeChoice;
import java.util.IdentityHashMap;
import java.util.List;

/** Tells which values of a replay could be different, since they rest on a command or variable of which there is no record. */
public final class Doubts {
    private final Configuration config;
    private final IdentityHashMap<Expr, Boolean> known = new IdentityHashMap<>();

    public Doubts(Configuration config) {
        this.config = config;
    }

    /** Recurses as deep as a chain of dependencies is long. */
    public boolean isDoubtful(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return Unknown.isIn(config.text(expr))
                    || constant.optionProbe().stream()
                            .flatMap(probe -> probe.symbols().stream())
                            .anyMatch(this::isDoubtful);
        } else if (expr instanceof Expr.And || expr instanceof Expr.Or) {
            return isOpen(expr.operands(), expr instanceof Expr.And ? Tristate.N : Tristate.Y);
        } else if (!expr.operands().isEmpty()) {
            return expr.operands().stream().anyMatch(this::isDoubtful);
        }
        // The first answer ends a loop, which a tree with errors may have.
        Boolean earlier = known.putIfAbsent(expr, false);
        if (earlier != null) {
            return earlier;
        }
        boolean doubtful = expr instanceof Symbol symbol ? ofSymbol(symbol) : ofChoice((TreeChoice) expr);
        known.put(expr, doubtful);
        return doubtful;
    }

    /** One operand that surely has the {@code deciding} value settles the whole. */
    private boolean isOpen(List<Expr> operands, Tristate deciding) {
        return operands.stream().noneMatch(each -> config.evaluate(each) == deciding && !isDoubtful(each))
                && operands.stream().anyMatch(this::isDoubtful);
    }

    private boolean ofSymbol(Symbol symbol) {
        boolean assigned = config.assigned(symbol).isPresent();
        if (assigned && isDoubtful(symbol.visibility())) {
            return true;
        } else if (symbol.type() == SymbolType.TRISTATE
                && config.kconfig().modulesSymbol().filter(this::isDoubtful).isPresent()) {
            return true;
        }
        boolean usersValue = assigned && config.evaluate(symbol.visibility()) != Tristate.N;
        return (!usersValue && (ofDefaults(symbol.defaults()) || ofSelects(symbol.impliedBy())))
                || ofSelects(symbol.selectedBy())
                || symbol.ranges().stream()
                        .anyMatch(range ->
                                isDoubtful(range.condition()) || isDoubtful(range.low()) || isDoubtful(range.high()))
                || symbol.choice().filter(this::isDoubtful).isPresent();
    }

    private boolean ofChoice(TreeChoice choice) {
        return isDoubtful(choice.visibility())
                || choice.defaults().stream().anyMatch(each -> isDoubtful(each.condition()))
                || choice.members.stream().anyMatch(member -> isDoubtful(member.visibility()));
    }

    private boolean ofDefaults(List<Default> defaults) {
        for (Default each : defaults) {
            if (isDoubtful(each.condition())) {
                return true;
            } else if (config.evaluate(each.condition()) != Tristate.N) {
                return isDoubtful(each.value());
            }
        }
        return false;
    }

    private boolean ofSelects(List<Select> selects) {
        return selects.stream().anyMatch(each -> isOpen(List.of(each.source(), each.condition()), Tristate.N));
    }
}
