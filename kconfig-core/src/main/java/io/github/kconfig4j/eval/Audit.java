package io.github.kconfig4j.eval;

import static io.github.kconfig4j.eval.Values.N;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Compares what the user asked for with what came of it, and says why for each difference. */
public final class Audit {
    /** Searching a large tree for near names is slow, and pointless for a file that is full of unknown ones. */
    private static final int MAX_SUGGESTIONS = 100;

    private record Dropped(int layer, Diagnostic diagnostic) {}

    private final Values values;
    private final Tree tree;
    private final UserValues user;
    private final Explainer explainer;
    private final List<Dropped> found = new ArrayList<>();

    /** The assignments and lines that had no effect, in the order read. */
    public final List<Diagnostic> dropped = new ArrayList<>();

    /** Warnings by which no assignment is lost. */
    public final List<Diagnostic> others = new ArrayList<>();

    public Audit(Values values, Explainer explainer) {
        this.values = values;
        this.explainer = explainer;
        tree = values.tree;
        user = values.user;
        others.addAll(user.remarks);
        for (UserValues.Rejection rejection : user.rejections) {
            if (rejection.symbol() == null || user.lastLayers[rejection.symbol().id] <= rejection.layer()) {
                found.add(new Dropped(rejection.layer(), rejection.diagnostic()));
            }
        }
        for (int i = 0; i < user.unknown.size(); i++) {
            unknown(user.unknown.get(i), i < MAX_SUGGESTIONS);
        }
        for (TreeSymbol symbol : tree.defined) {
            Assignment assignment = user.assignment(symbol);
            if (assignment != null && !holds(symbol, assignment)) {
                drop(symbol, assignment);
            }
            if (assignment == null && !symbol.defaults.isEmpty()) {
                checkCarriedOver(symbol);
            }
            if (values.levels[symbol.id] > N && values.selected(symbol) > values.ownDependency(symbol)) {
                forcedSelect(symbol);
            }
        }
        for (Map.Entry<TreeSymbol, Assignment> each : user.idleNotSets.entrySet()) {
            idleNotSet(each.getKey(), each.getValue());
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparingInt(Dropped::layer)
                    .thenComparingInt(each -> each.diagnostic.location().line()));
        }
        for (Dropped each : found) {
            dropped.add(each.diagnostic);
        }
    }

    private void unknown(Assignment assignment, boolean suggest) {
        TreeSymbol mentioned = tree.find(assignment.name());
        boolean off = assignment.value() == null || assignment.value().equals("n");
        if (off && mentioned != null) {
            return;
        }
        String suggestion = suggest ? tree.didYouMean(assignment.name()) : "";
        String problem = mentioned == null
                ? "this tree has no such symbol"
                : mentioned.nodes.isEmpty()
                        ? "this tree mentions the symbol but never defines it"
                        : "the symbol has no type";
        Diagnostic diagnostic = Diagnostic.warning(
                mentioned == null ? "unknown-symbol" : "undefined-symbol",
                assignment.location(),
                assignment.describe(SymbolType.UNKNOWN) + " has no effect: " + problem + suggestion);
        // What does not exist is off anyway, unless a slip of the keys left the real one on.
        TreeSymbol meant = suggestion.isEmpty()
                ? null
                : tree.find(suggestion.substring(suggestion.lastIndexOf(' ') + 1, suggestion.length() - 1));
        if (off && (meant == null || values.levels[meant.id] == N)) {
            others.add(diagnostic);
        } else {
            found.add(new Dropped(assignment.layer(), diagnostic));
        }
    }

    private void idleNotSet(TreeSymbol symbol, Assignment line) {
        if (values.isWritten(symbol) && user.lastLayers[symbol.id] <= line.layer()) {
            found.add(new Dropped(
                    line.layer(),
                    Diagnostic.warning(
                            "wrong-type",
                            line.location(),
                            "the " + symbol.type + " " + symbol + " cannot be turned off; it is "
                                    + explainer.show(symbol))));
        }
    }

    /** What a user said of a transitional symbol is meant for the one that takes its default from it. */
    private void checkCarriedOver(TreeSymbol symbol) {
        for (int i = 0; i < symbol.defaults.size(); i++) {
            Property each = symbol.defaults.get(i);
            Assignment old =
                    each.value instanceof TreeSymbol source && source.transitional ? user.assignment(source) : null;
            if (old != null && values.level(each.condition) > N) {
                boolean lost = symbol.type.isLogical()
                        ? values.fit(symbol, values.level(each.value)) != values.level(symbol)
                        : !values.text(each.value).equals(values.text(symbol));
                if (lost) {
                    String message = old.describe(Exprs.typeOf(each.value)) + " does not carry over to " + symbol
                            + ", which is " + explainer.show(symbol);
                    found.add(new Dropped(
                            old.layer(),
                            Diagnostic.warning("not-carried-over", old.location(), message)
                                    .withNotes(lines(explainer.explain(symbol).causes()))));
                }
                return;
            } else if (values.condition(each) > N) {
                return;
            }
        }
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

    private void drop(TreeSymbol symbol, Assignment assignment) {
        int visibility = values.visibility(symbol);
        int wanted = user.levels[symbol.id];
        String code;
        String why;
        if (symbol.type.isLogical()
                && values.selected(symbol) > wanted
                && !(wanted == Values.M && !values.canBeModule(symbol))) {
            code = "overridden-by-select";
            why = "a select overrides it";
        } else if (!symbol.hasPrompt() && !symbol.transitional) {
            code = "no-prompt";
            why = symbol + " has no prompt, so it cannot be set";
        } else if (visibility == N || (symbol.type.isLogical() && wanted > visibility)) {
            code = "unmet-dependency";
            why = values.ownDependency(symbol) > visibility ? "its prompt is hidden" : "a dependency is not met";
        } else if (symbol.choice != null) {
            code = "lost-choice";
            why = values.pick(symbol.choice) == symbol ? "its choice picks it" : "its choice picks another member";
        } else if (symbol.type.isLogical()) {
            code = "no-modules";
            why = "it cannot be a module";
        } else {
            code = "out-of-range";
            why = "it is outside the range";
        }
        List<Explanation> causes = new ArrayList<>(explainer.explain(symbol).causes());
        causes.removeIf(cause -> cause.kind() == Explanation.Kind.ASSIGNMENT);
        String outcome =
                values.isWritten(symbol) || symbol.type.isLogical() ? "it is " + explainer.show(symbol) : "it is off";
        found.add(new Dropped(
                assignment.layer(),
                Diagnostic.warning(
                                code,
                                assignment.location(),
                                assignment.describe(symbol.type) + " does not hold: " + why + "; " + outcome)
                        .withNotes(lines(causes))));
    }

    private void forcedSelect(TreeSymbol symbol) {
        int allowed = values.ownDependency(symbol);
        List<Property> selects = symbol.selectedBy.stream()
                .filter(select -> values.fit(symbol, values.push(select)) > allowed)
                .toList();
        List<String> notes = new ArrayList<>(lines(explainer.unmet(symbol.dependentNodes, allowed + 1)));
        selects.stream()
                .limit(10)
                .forEach(select -> notes.add("selected by " + select.owner() + "=" + values.text(select.owner()) + "  ("
                        + select.location() + ")"));
        others.add(Diagnostic.warning(
                        "unmet-select", selects.get(0).location(), "unmet direct dependencies detected for " + symbol)
                .withNotes(notes));
    }

    private static List<String> lines(List<Explanation> steps) {
        return steps.stream().map(Explanation::toString).toList();
    }
}
