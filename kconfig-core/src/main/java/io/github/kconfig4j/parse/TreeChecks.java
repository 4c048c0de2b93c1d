package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;

/** Reports what parses but makes no sense. */
final class TreeChecks {
    private final Tree tree;
    private final Report report;
    private final boolean choiceModes;

    TreeChecks(Tree tree, Report report) {
        this.tree = tree;
        this.report = report;
        choiceModes = tree.rules.has(Switch.CHOICE_MODES);
    }

    void run() {
        for (Node node : tree.nodes) {
            if (node.item instanceof TreeSymbol symbol) {
                checkEntry(node, symbol);
            } else if (node.item instanceof TreeChoice choice) {
                checkChoice(node, choice);
            }
            if (node.kind != null && node.blockIndex >= 0 && requireNonNull(node.parent).item instanceof TreeChoice) {
                report.accept(node.error("choice", "a choice can hold only config entries, comments and if blocks"));
            }
        }
    }

    private void checkEntry(Node node, TreeSymbol symbol) {
        if (symbol.type == SymbolType.UNKNOWN && symbol.nodes.get(0) == node) {
            report.accept(node.warning("no-type", symbol + " is defined without a type"));
        }
        if (node.kind == MenuNode.Kind.MENUCONFIG && node.prompt == null) {
            report.accept(node.warning("no-prompt-text", "this menuconfig entry has no prompt"));
        }
        if (symbol.transitional && (!node.properties.isEmpty() || symbol == tree.modules)) {
            String message = "the transitional symbol " + symbol + " can have only a type and a help text";
            report.accept(
                    node.properties.isEmpty()
                            ? node.error("transitional", message)
                            : node.properties.get(0).error("transitional", message));
        }
        if (symbol.choice != null) {
            checkMember(node, symbol);
        }
        for (int i = 0; i < node.properties.size(); i++) {
            Property property = node.properties.get(i);
            switch (property.kind) {
                case DEFAULT -> checkDefault(property, symbol);
                case SET, SET_DEFAULT -> checkSet(property, requireNonNull(property.target));
                case RANGE -> checkRange(property, symbol);
                case SELECT, IMPLY -> checkSelect(property, symbol);
                default -> {}
            }
        }
    }

    private void checkDefault(Property property, TreeSymbol symbol) {
        Expr value = property.value;
        if (symbol.type.isLogical()) {
            if (isPlainValue(value) && !Exprs.typeOf(value).isLogical()) {
                Diagnostic odd = property.warning(
                        "default-type",
                        "the default " + value + " of the " + symbol.type + " " + symbol
                                + " is not y, m or n, so it counts as n");
                if (tree.rules.has(Switch.QUIET_BOOL_DEFAULTS)) {
                    report.remarks.add(() -> odd);
                } else {
                    report.accept(odd);
                }
            }
        } else if (symbol.type != SymbolType.UNKNOWN && !value.operands().isEmpty()) {
            report.accept(property.warning(
                    "default-type",
                    "the default of the " + symbol.type + " " + symbol + " must be a single value, so it is ignored"));
        } else if (symbol.type.isNumeric() && !isNumber(value, symbol.type)) {
            report.accept(property.warning(
                    "default-type", "the default " + value + " is not a number of type " + symbol.type));
        } else if (symbol.type.isNumeric()) {
            checkExact(property, "default-type", value, symbol);
        }
    }

    private void checkExact(Property property, String code, Expr number, TreeSymbol symbol) {
        if (!tree.rules.has(Switch.EXACT_NUMBERS) || isOpen(number)) {
            return;
        }
        SymbolType own = Exprs.typeOf(number);
        if (own.isNumeric()
                ? own != symbol.type
                : Numbers.parse(textOf(number), symbol.type).isEmpty()) {
            String fault =
                    own.isNumeric() ? " takes the " + own + " " + number : " cannot hold " + number + " in 64 bits";
            report.accept(property.warning(
                    code, "the " + symbol.type + " " + symbol + fault + ", which newer Linux refuses"));
        }
    }

    private void checkSet(Property set, TreeSymbol target) {
        if (LentDefaults.applies(set)) {
            checkDefault(set, target);
        } else if (target.type != SymbolType.UNKNOWN) {
            report.accept(set.warning(
                    "set-type",
                    "this has no effect: only a bool can set a value, and only that of an int, hex or string"));
        }
    }

    /** Whether the load cannot tell its value. */
    private static boolean isOpen(Expr value) {
        return LateOperand.of(value) != null
                || (value instanceof Expr.Constant constant && Unknown.isIn(constant.text()));
    }

    private static String textOf(Expr leaf) {
        return leaf instanceof Expr.Constant constant ? constant.text() : leaf.toString();
    }

    /** Text, a number, or a symbol with such a value; not a name that another tree may define. */
    private static boolean isPlainValue(Expr value) {
        if (value instanceof TreeSymbol symbol) {
            return symbol.type != SymbolType.UNKNOWN
                    || Numbers.parse(symbol.name, 0, true).isPresent();
        }
        return value instanceof Expr.Constant && !isOpen(value);
    }

    private static boolean isNumber(Expr value, SymbolType type) {
        SymbolType own = Exprs.typeOf(value);
        return own.isNumeric()
                || isOpen(value)
                || (own == SymbolType.UNKNOWN && Numbers.isWellFormed(textOf(value), type));
    }

    private void checkRange(Property property, TreeSymbol symbol) {
        if (!symbol.type.isNumeric()) {
            report.accept(property.warning("range-type", "a range applies only to an int or hex symbol"));
        } else if (!isNumber(property.value, symbol.type) || !isNumber(property.high, symbol.type)) {
            report.accept(property.warning(
                    "range-type", "the bounds of this range are not both numbers of type " + symbol.type));
        } else {
            checkExact(property, "range-type", property.value, symbol);
            checkExact(property, "range-type", property.high, symbol);
        }
    }

    private void checkSelect(Property property, TreeSymbol symbol) {
        SymbolType target = Exprs.typeOf(property.value);
        if (!symbol.type.isLogical()) {
            report.accept(property.warning(
                    "select-type", "this has no effect, since " + symbol + " is not bool or tristate"));
        } else if (!target.isLogical() && target != SymbolType.UNKNOWN) {
            report.accept(property.warning(
                    "select-type", "this has no effect, since " + property.value + " is not bool or tristate"));
        } else if (tree.rules.has(Switch.ZEPHYR_CHECKS) && ((TreeSymbol) property.value).choice != null) {
            report.accept(property.warning(
                    "choice", "this has no effect, since " + property.value + " is a member of a choice"));
        }
    }

    private void checkChoice(Node node, TreeChoice choice) {
        if (!choice.hasPrompt()) {
            choiceFault(node.error("choice", "a choice must have a prompt"));
        }
        for (Property property : node.properties) {
            if (property.kind == Property.Kind.DEFAULT
                    && !(property.value instanceof TreeSymbol member
                            && (member.choice == choice || choice.members.contains(member)))) {
                report.accept(property.warning(
                        "choice", "the default " + property.value + " is not a member of this choice"));
            }
        }
    }

    private void checkMember(Node node, TreeSymbol member) {
        boolean inside = requireNonNull(node.parent).item == member.choice;
        if (inside && node.prompt == null) {
            choiceFault(node.error("choice", "the choice member " + member + " must have a prompt"));
        } else if (!inside && node.prompt != null) {
            choiceFault(
                    node.prompt.error("choice", "the choice member " + member + " has a prompt outside its choice"));
        }
        if (inside && !choiceModes && member.type != SymbolType.BOOL) {
            report.accept(node.error(
                    "choice",
                    "the choice member " + member + " must be bool"
                            + (member.type == SymbolType.TRISTATE
                                    ? "; " + tree.rules.refusal("a tristate choice", Switch.CHOICE_MODES)
                                    : "")));
        }
        for (Property property : node.properties) {
            if (property.kind == Property.Kind.DEFAULT) {
                choiceFault(property.error(
                        "choice", "the choice member " + member + " cannot have a default; give the choice one"));
            }
        }
    }

    /** What today's conf refuses, the older ones accept with a warning. */
    private void choiceFault(Diagnostic error) {
        report.accept(choiceModes ? error.withSeverity(Diagnostic.Severity.WARNING) : error);
    }
}
