package io.github.kconfig4j.solver.space;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Tristate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One configuration of a space, as the core's evaluator gives it. */
public final class Point {
    private final Map<String, String> changes;
    private final List<Configuration> trees;
    private final Map<Condition, Boolean> known = new HashMap<>();
    private final Function<Condition.Atom, Expr> expressions;

    Point(Map<String, String> changes, List<Configuration> trees, Function<Condition.Atom, Expr> expressions) {
        this.changes = changes;
        this.trees = trees;
        this.expressions = expressions;
    }

    /** Returns what it assigns on top of the trees' own values. */
    public Map<String, String> changes() {
        return changes;
    }

    public Configuration tree(int index) {
        return trees.get(index);
    }

    public boolean holds(Condition condition) {
        Boolean holds = known.get(condition);
        if (holds == null) {
            Condition.Atom atom = condition.atom;
            holds = condition.negated
                    != (atom != null
                            ? tree(atom.tree()).evaluate(expressions.apply(atom)) != Tristate.N
                            : condition.operands.stream().allMatch(this::holds));
            known.put(condition, holds);
        }
        return holds;
    }

    /** Returns when a condition is as it is here. */
    public Condition same(Condition condition) {
        return holds(condition) ? condition : condition.not();
    }
}
