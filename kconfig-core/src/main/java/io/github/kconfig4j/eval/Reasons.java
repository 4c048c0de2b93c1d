package io.github.kconfig4j.eval;

import static io.github.kconfig4j.eval.Values.M;
import static io.github.kconfig4j.eval.Values.N;
import static io.github.kconfig4j.eval.Values.Y;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.Explanation.Kind;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out the direct reasons for one symbol's value. {@link Explainer} follows them further. */
final class Reasons {
    private static final int MAX_LISTED = 4;

    /** A statement about a value, and the terms that make it so. */
    record Reason(Kind kind, String text, @Nullable Location location, List<Expr> terms) {}

    private final Values values;

    Reasons(Values values) {
        this.values = values;
    }

    List<Reason> of(Item item) {
        List<Reason> reasons = new ArrayList<>();
        if (item instanceof TreeChoice choice) {
            mode(choice, reasons);
        } else if (item instanceof TreeSymbol symbol && symbol.type != SymbolType.UNKNOWN) {
            if (symbol.choice != null && values.visibility(symbol) == Y) {
                member(symbol, symbol.choice, reasons);
            } else if (symbol.type.isLogical()) {
                logical(symbol, reasons);
            } else {
                text(symbol, reasons);
            }
            probedDependencies(symbol, reasons);
        }
        return reasons;
    }

    /** A dependency that holds is worth showing where it is the toolchain's answer. */
    private void probedDependencies(TreeSymbol symbol, List<Reason> reasons) {
        for (Node node : symbol.nodes) {
            for (Property property : node.properties) {
                if (property.kind == Property.Kind.DEPENDS && values.dependency(node) > N) {
                    List<Expr> probes = terms(property.condition, true, M).stream()
                            .filter(term -> term instanceof Expr.Constant)
                            .toList();
                    if (!probes.isEmpty()) {
                        reasons.add(new Reason(
                                Kind.DEPENDENCY, "depends on a probe, which allows it", property.location(), probes));
                    }
                }
            }
        }
    }

    private void logical(TreeSymbol symbol, List<Reason> reasons) {
        int level = values.levels[symbol.id];
        int visibility = values.visibility(symbol);
        int wanted = values.user.levels[symbol.id];
        boolean userDecides = visibility > N && wanted != UserValues.NONE;
        if (userDecides) {
            assigned(symbol, reasons);
        }
        if (level > N && values.selected(symbol) == level) {
            pushes(symbol.selectedBy, Kind.SELECT, "selected by ", reasons);
        } else if (userDecides) {
            if (wanted > visibility) {
                unmet(symbol, Y, reasons);
            } else if (wanted == M && level == Y && symbol.type == SymbolType.TRISTATE) {
                noModule(symbol, reasons);
            }
        } else {
            unassigned(symbol, level, visibility, reasons);
        }
    }

    private void noModule(TreeSymbol symbol, List<Reason> reasons) {
        TreeSymbol modules = values.tree.modules;
        if (values.canBeModule(symbol)) {
            pushes(symbol.impliedBy, Kind.IMPLY, "implied by ", reasons);
        } else {
            reasons.add(new Reason(
                    Kind.NOTE,
                    modules == null
                            ? "m becomes y, since this tree has no 'modules' symbol"
                            : "m becomes y, since modules are off",
                    null,
                    modules == null ? List.of() : List.of(modules)));
        }
    }

    private void unassigned(TreeSymbol symbol, int level, int visibility, List<Reason> reasons) {
        boolean blocked = visibility == N && (symbol.hasPrompt() || values.ownDependency(symbol) == N);
        Property active = values.firstActive(symbol.defaults);
        boolean implied = values.implied(symbol) > values.defaultLevel(active);
        if (blocked && (level == N || values.user.assignments[symbol.id] != null)) {
            unmet(symbol, M, reasons);
            if (level == N) {
                return;
            }
        }
        if (implied) {
            pushes(symbol.impliedBy, Kind.IMPLY, "implied by ", reasons);
        } else if (active != null) {
            applied(active, reasons);
        } else {
            noDefault(symbol, reasons);
        }
        if (level == M && values.ownDependency(symbol) == M) {
            unmet(symbol, Y, reasons);
        }
        if (level == N && !symbol.hasPrompt() && !symbol.selectedBy.isEmpty()) {
            Set<String> names = new LinkedHashSet<>();
            symbol.selectedBy.forEach(select -> names.add(select.owner().name));
            String some = names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
            reasons.add(new Reason(
                    Kind.SELECT,
                    "nothing selects it; " + some
                            + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "")
                            + " could",
                    null,
                    List.of()));
        }
    }

    private void text(TreeSymbol symbol, List<Reason> reasons) {
        Assignment assignment = values.user.assignments[symbol.id];
        boolean visible = values.visibility(symbol) > N;
        Property range = symbol.type.isNumeric() ? values.firstActive(symbol.ranges) : null;
        String text = assignment != null && visible ? assignment.value() : null;
        if (text != null) {
            assigned(symbol, reasons);
            if (!outOfRange(text, symbol, range, reasons) || !values.tree.rules.has(Switch.RANGE_REJECTS)) {
                return;
            }
        }
        Property active = values.firstActive(symbol.defaults);
        if (!visible
                && !values.isForcedBySet(symbol)
                && (symbol.hasPrompt() ? active == null || assignment != null : values.ownDependency(symbol) == N)) {
            unmet(symbol, M, reasons);
        } else if (active == null) {
            noDefault(symbol, reasons);
        }
        if (active != null) {
            applied(active, reasons);
        }
        outOfRange(Objects.requireNonNullElse(values.defaultText(active), "0"), symbol, range, reasons);
    }

    private boolean outOfRange(String text, TreeSymbol symbol, @Nullable Property range, List<Reason> reasons) {
        Expr bound = range == null ? null : values.crossedBound(text, symbol.type, range);
        if (range != null && bound != null) {
            reasons.add(new Reason(
                    Kind.RANGE,
                    text + " is outside the range " + values.text(range.value) + " to " + values.text(range.high),
                    range.location(),
                    operands(bound)));
        }
        return bound != null;
    }

    private void member(TreeSymbol member, TreeChoice choice, List<Reason> reasons) {
        if (values.user.assignments[member.id] != null) {
            assigned(member, reasons);
        }
        TreeSymbol pick = values.pick(choice);
        Property active = values.activeDefault(choice);
        Location place = choice.nodes.get(0).location();
        Assignment pickedBy = values.user.pickedBy.get(choice);
        if (pick != member) {
            reasons.add(new Reason(
                    Kind.CHOICE, choice + " picks " + pick, place, pick == null ? List.of() : List.of(pick)));
        } else if (values.user.levels[member.id] == Y
                && (values.user.assignments[member.id] != null || !values.tree.rules.has(Switch.CHOICE_MODES))) {
            reasons.add(new Reason(Kind.CHOICE, "picked in " + choice, place, List.of()));
        } else if (values.user.picks.get(choice) == member && pickedBy != null) {
            reasons.add(new Reason(
                    Kind.CHOICE,
                    pickedBy.quoted() + " picked it, and only the pick of another member undoes that",
                    pickedBy.location(),
                    List.of()));
        } else if (active != null && active.value == member) {
            reasons.add(new Reason(
                    Kind.CHOICE,
                    "the default of " + choice + suffix(active),
                    active.location(),
                    terms(active.condition, true, M)));
        } else {
            reasons.add(new Reason(
                    Kind.CHOICE, choice + " must pick a member, and this is the first that it can", place, List.of()));
        }
    }

    private void mode(TreeChoice choice, List<Reason> reasons) {
        if (values.visibility(choice) < Y && choice.hasPrompt()) {
            unmet(choice, Y, reasons);
        } else {
            reasons.add(new Reason(
                    Kind.CHOICE,
                    values.levels[choice.id] == Y ? "it picks one member" : "no member is set to y",
                    choice.nodes.get(0).location(),
                    List.of()));
        }
    }

    private void assigned(TreeSymbol symbol, List<Reason> reasons) {
        Assignment assignment = values.user.assignments[symbol.id];
        if (assignment == null) {
            reasons.add(new Reason(
                    Kind.ASSIGNMENT,
                    "filled in as " + Values.nameOf(values.user.levels[symbol.id]) + " by the mode",
                    null,
                    List.of()));
        } else {
            reasons.add(new Reason(
                    Kind.ASSIGNMENT,
                    (values.user.stored.isKept(symbol) ? "kept at its earlier default " : "set to ")
                            + assignment.shownValue(symbol.type),
                    assignment.location(),
                    List.of()));
        }
    }

    private void applied(Property active, List<Reason> reasons) {
        if (active.target != null) {
            List<Expr> terms = new ArrayList<>(terms(active.condition, true, M));
            terms.addAll(operands(active.value));
            String verb = active.kind == Property.Kind.SET ? " sets it to " : " sets its default to ";
            reasons.add(
                    new Reason(Kind.DEFAULT, active.owner() + verb + brief(active.value), active.location(), terms));
            return;
        }
        boolean on = values.level(active.value) > N;
        List<Expr> terms =
                new ArrayList<>(active.owner().type.isLogical() ? terms(active.value, on, M) : operands(active.value));
        terms.addAll(terms(active.condition, true, M));
        reasons.add(
                new Reason(Kind.DEFAULT, "default " + brief(active.value) + suffix(active), active.location(), terms));
        // A probe that turned an earlier default down is part of the answer.
        for (Property skipped : active.owner()
                .defaults
                .subList(0, Math.min(MAX_LISTED, active.owner().defaults.indexOf(active)))) {
            if (terms(skipped.condition, false, M).stream().anyMatch(term -> term instanceof Expr.Constant)) {
                skippedDefault(skipped, reasons);
            }
        }
    }

    private void noDefault(TreeSymbol symbol, List<Reason> reasons) {
        if (symbol.defaults.isEmpty()) {
            String text = symbol.hasPrompt() || symbol.transitional
                    ? "nothing sets it, and it has no default"
                    : "it has no prompt and no default";
            reasons.add(new Reason(Kind.DEFAULT, text, symbol.nodes.get(0).location(), List.of()));
        }
        symbol.defaults.stream().limit(MAX_LISTED).forEach(skipped -> skippedDefault(skipped, reasons));
        more(symbol.defaults.size(), " more defaults do not apply", reasons);
    }

    private void skippedDefault(Property skipped, List<Reason> reasons) {
        reasons.add(new Reason(
                Kind.DEFAULT,
                "default " + brief(skipped.value) + suffix(skipped) + " does not apply",
                skipped.location(),
                terms(skipped.fullCondition(), false, M)));
    }

    private void pushes(List<Property> properties, Kind kind, String verb, List<Reason> reasons) {
        int strongest = properties.stream().mapToInt(values::push).max().orElse(N);
        List<Property> active = properties.stream()
                .filter(property -> values.push(property) == strongest)
                .toList();
        for (Property property : active.subList(0, Math.min(MAX_LISTED, active.size()))) {
            // Only the first is followed: one is enough to force the value.
            reasons.add(new Reason(
                    kind,
                    verb + property.owner() + suffix(property),
                    property.location(),
                    property == active.get(0) ? List.of(property.owner()) : List.of()));
        }
        more(active.size(), " more do the same", reasons);
    }

    private static void more(int count, String text, List<Reason> reasons) {
        if (count > MAX_LISTED) {
            reasons.add(new Reason(Kind.NOTE, (count - MAX_LISTED) + text, null, List.of()));
        }
    }

    /** Adds the lines that keep the item's prompts, or with no prompt its entries, below {@code needed}. */
    private void unmet(Item item, int needed, List<Reason> reasons) {
        boolean prompted = item.hasPrompt();
        item.nodes.stream()
                .filter(node -> node.prompt != null || !(prompted || node.onlyDefaults))
                .limit(MAX_LISTED)
                .forEach(node -> unmet(node, needed, reasons));
    }

    void unmet(Node entry, int needed, List<Reason> reasons) {
        for (Node node = entry; node != null; node = node.block) {
            if (node != entry && node.inherited instanceof TreeChoice choice && node.item == choice) {
                if (values.levels[choice.id] < needed) {
                    reasons.add(new Reason(Kind.DEPENDENCY, "is in " + choice, node.location(), List.of(choice)));
                }
                return;
            }
            for (Property property : node.properties) {
                boolean hidesPrompt =
                        (property.kind == Property.Kind.VISIBLE && entry.prompt != null) || property == entry.prompt;
                if ((property.kind == Property.Kind.DEPENDS || hidesPrompt)
                        && values.level(property.condition) < needed) {
                    List<Expr> failing = new ArrayList<>();
                    Exprs.addConjuncts(property.condition, failing);
                    failing.removeIf(term -> values.level(term) >= needed);
                    Expr condition = Exprs.orYes(Exprs.allOf(failing));
                    reasons.add(new Reason(
                            Kind.DEPENDENCY,
                            (hidesPrompt ? "its prompt needs " : "depends on ") + brief(condition),
                            property.location(),
                            terms(condition, false, needed)));
                }
            }
        }
    }

    /** Returns the leaves and comparisons by which {@code expr} reaches {@code needed} if it {@code holds}, or misses it. */
    List<Expr> terms(@Nullable Expr expr, boolean holds, int needed) {
        List<Expr> terms = new ArrayList<>();
        if (expr != null) {
            addTerms(expr, holds, needed, terms);
        }
        return terms;
    }

    private void addTerms(Expr expr, boolean holds, int needed, List<Expr> terms) {
        if ((values.level(expr) >= needed) != holds) {
            return;
        } else if (expr instanceof Expr.Not not) {
            addTerms(not.operand(), !holds, needed == Y ? M : Y, terms);
        } else if (expr instanceof Expr.And || expr instanceof Expr.Or) {
            expr.operands().forEach(operand -> addTerms(operand, holds, needed, terms));
        } else if (expr instanceof Expr.Comparison comparison) {
            terms.addAll(operands(comparison.left()));
            terms.addAll(operands(comparison.right()));
        } else {
            terms.addAll(operands(expr));
        }
    }

    /** Returns the leaf, unless it is a plain value, which needs no reason. */
    private static List<Expr> operands(Expr leaf) {
        boolean plain = leaf instanceof Expr.Constant constant
                ? constant.commands().isEmpty()
                : !(leaf instanceof Item item)
                        || (item.nodes.isEmpty()
                                && Numbers.parse(item.toString(), 16, true).isPresent()
                                && !Character.isLetter(item.toString().charAt(0)));
        return plain ? List.of() : List.of(leaf);
    }

    private static String suffix(Property property) {
        return property.condition == null ? "" : " if " + brief(property.condition);
    }

    static String brief(Expr expr) {
        return Text.abbreviate(expr.toString(), 100);
    }
}
