package io.github.kconfig4j.parse;

import io.github.kconfig4j.macro.LateCalls;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The leaves of a tree's expressions. A macro's result stands in as a placeholder until the whole tree is read: its probe
 * may still be running, and it may name a symbol that is defined later.
 */
final class TreeLeaves implements ExprParser.Leaves {
    private final Tree tree;
    private final Strings strings;
    private final LateCalls late;
    private final Report report;
    private final IdentityHashMap<Expr, Line.Expansion> placeholders = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Expr> completed = new IdentityHashMap<>();

    TreeLeaves(Tree tree, Strings strings, LateCalls late, Report report) {
        this.late = late;
        this.strings = strings;
        this.tree = tree;
        this.report = report;
    }

    @Override
    public Expr symbol(String name, Line line, Token token) {
        if (name.indexOf('$') >= 0) {
            line.require(tree.rules, Switch.MACROS, token, "a macro");
        }
        return tree.mention(name);
    }

    @Override
    public Expr expansion(Line.Expansion expansion) {
        Expr placeholder = Exprs.constant("");
        placeholders.put(placeholder, expansion);
        return placeholder;
    }

    @Override
    public Expr quoted(String text) {
        return Exprs.constant(strings.withVariables(text));
    }

    /** Replaces the placeholders. In a condition, m also becomes {@code m && MODULES}. */
    Expr complete(Expr expr, boolean isCondition) {
        if (expr instanceof Item) {
            return expr;
        } else if (expr instanceof Expr.Constant constant) {
            Expr leaf = constant.text().isEmpty() ? replace(constant) : constant;
            if (isCondition
                    && leaf instanceof Expr.Constant known
                    && known.text().equals("m")) {
                return tree.modules == null ? Exprs.NO : new Expr.And(List.of(leaf, tree.modules));
            }
            return leaf;
        }
        List<Expr> operands = expr.operands();
        List<Expr> changed = null;
        for (int i = 0; i < operands.size(); i++) {
            Expr completed = complete(operands.get(i), isCondition && !(expr instanceof Expr.Comparison));
            if (completed != operands.get(i)) {
                changed = changed != null ? changed : new ArrayList<>(operands);
                changed.set(i, completed);
            }
        }
        if (changed == null) {
            return expr;
        } else if (expr instanceof Expr.Comparison comparison) {
            return new Expr.Comparison(changed.get(0), comparison.operator(), changed.get(1));
        }
        return expr instanceof Expr.And
                ? new Expr.And(changed)
                : expr instanceof Expr.Or ? new Expr.Or(changed) : new Expr.Not(changed.get(0));
    }

    /** Reports each {@code $(value NAME)} that names no symbol with a value. */
    void checkValuesRead() {
        late.firstReads().forEach((name, site) -> {
            TreeSymbol symbol = tree.find(name);
            if (symbol == null || symbol.type == SymbolType.UNKNOWN) {
                report.accept(site.error(
                        "unknown-symbol",
                        "'" + name + "' has no value to read: this tree defines no such symbol with a type"
                                + tree.didYouMean(name)));
            }
        });
    }

    private Expr lateOperand(String template, TokenSite site, Expr placeholder) {
        return completed.computeIfAbsent(placeholder, unused -> {
            String written = site.token.text().contains("$") ? site.token.text() : "$(" + site.token.text() + ")";
            LateCalls calls = late;
            LateOperand operand = new LateOperand(
                    written + " at " + site.location(),
                    template,
                    late.symbolsRead(template).stream().map(tree::mention).toList(),
                    values -> calls.text(template, values));
            tree.lateOperands.add(operand);
            return new Expr.Constant(written, operand);
        });
    }

    private Expr replace(Expr.Constant constant) {
        Line.Expansion expansion = placeholders.get(constant);
        if (expansion == null) {
            return constant;
        }
        String text = expansion.value().text();
        TokenSite site = expansion.site();
        if (late.isIn(text)) {
            return lateOperand(text, site, constant);
        } else if (!Line.isString(site.token)) {
            TreeSymbol symbol = tree.find(text);
            if (symbol != null && !symbol.nodes.isEmpty()) {
                return symbol;
            } else if (text.isEmpty() && !site.alwaysValue) {
                report.accept(site.error("syntax", "expected a symbol or a value, but " + site.expandsToNothing())
                        .withNotes(List.copyOf(site.hints)));
            }
        }
        return new Expr.Constant(
                Line.isString(site.token) ? strings.withVariables(text) : text, List.copyOf(site.commands));
    }
}
