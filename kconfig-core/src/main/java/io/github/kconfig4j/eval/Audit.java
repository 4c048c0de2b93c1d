package io.github.kconfig4j.eval;

import static io.github.kconfig4j.eval.Values.N;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.eval.Finding.Topic;
import io.github.kconfig4j.eval.Losses.Loss;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what the user asked for with what came of it, and says why for each difference. */
public final class Audit {
    static final String CANNOT_BE_OFF = " cannot be turned off; it is ";

    /** Searching a large tree for near names is slow, and pointless for a file that is full of unknown ones. */
    private static final int MAX_SUGGESTIONS = 100;

    private record Dropped(int layer, Diagnostic diagnostic) {}

    private final Values values;
    private final Tree tree;
    private final UserValues user;
    private final Explainer explainer;
    private final String prefix;
    private final List<Dropped> found = new ArrayList<>();
    private int suggestions;

    final List<Finding> findings = new ArrayList<>();

    /** The assignments and lines that had no effect, in the order read. */
    public final List<Diagnostic> dropped = new ArrayList<>();

    /** Warnings and notes that are no fault of an assignment. */
    public final List<Diagnostic> others = new ArrayList<>();

    /** {@code upToLayer} resolves again without the layers above a number. */
    public Audit(Values values, Explainer explainer, String prefix, IntFunction<Values> upToLayer) {
        this.values = values;
        this.explainer = explainer;
        this.prefix = prefix;
        tree = values.tree;
        user = values.user;
        others.addAll(user.remarks);
        for (UserValues.Rejection rejection : user.rejections) {
            if (rejection.symbol() == null || user.lastLayers[rejection.symbol().id] <= rejection.layer()) {
                found.add(new Dropped(rejection.layer(), rejection.diagnostic()));
            }
        }
        user.unknown.forEach(this::unknown);
        History history = new History(upToLayer, user.layerCount());
        for (Loss loss : Losses.in(values)) {
            if (!wasComputed(loss)) {
                judge(loss, history.takenBy(loss));
            }
        }
        for (TreeSymbol symbol : tree.defined) {
            if (values.levels[symbol.id] > N && values.selected(symbol) > values.ownDependency(symbol)) {
                forcedSelect(symbol);
            }
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparingInt(Dropped::layer)
                    .thenComparingInt(each -> each.diagnostic.location().line()));
        }
        for (Dropped each : found) {
            dropped.add(each.diagnostic);
        }
        others.addAll(TreeFaults.in(values));
        if (tree.rules.has(Switch.ZEPHYR_CHECKS)) {
            others.addAll(ZephyrChecks.beyond(
                    Stream.concat(dropped.stream(), others.stream()).toList(), values));
        }
    }

    /** A tool also writes the values that it computed, and nobody asked for those. */
    private boolean wasComputed(Loss loss) {
        return user.isGenerated(loss.assignment().layer())
                && loss.kind() == Losses.Kind.OTHER_VALUE
                && !loss.symbol().hasPrompt()
                && !loss.symbol().transitional;
    }

    private void unknown(Assignment assignment) {
        TreeSymbol mentioned = tree.find(assignment.name());
        if (assignment.turnsOff() && mentioned != null) {
            return;
        }
        TreeSymbol meant = user.isGenerated(assignment.layer()) ? null : meant(assignment);
        String problem = mentioned == null
                ? "this tree has no such symbol"
                : mentioned.nodes.isEmpty()
                        ? "this tree mentions the symbol but never defines it"
                        : "the symbol has no type";
        String typedPrefix = assignment.typed().contains(prefix + assignment.name()) ? prefix : "";
        Diagnostic diagnostic = Diagnostic.warning(
                mentioned == null ? "unknown-symbol" : "undefined-symbol",
                assignment.location(),
                assignment.quoted() + " has no effect: " + problem
                        + (meant == null ? "" : "; did you mean " + typedPrefix + meant + "?"));
        findings.add(new Finding(diagnostic, meant == null ? Topic.UNKNOWN : Topic.MISSPELT, assignment, null, ""));
        // What does not exist is off anyway, unless a slip of the keys left the real one on.
        if (assignment.turnsOff() && (meant == null || values.levels[meant.id] == N)) {
            others.add(diagnostic);
        } else {
            found.add(new Dropped(assignment.layer(), diagnostic));
        }
    }

    private @Nullable TreeSymbol meant(Assignment assignment) {
        TreeSymbol meant = tree.find(assignment.name(), prefix);
        if (meant != null && !meant.nodes.isEmpty()) {
            return meant.name.equals(assignment.name()) ? null : meant;
        }
        String suggestion = ++suggestions <= MAX_SUGGESTIONS ? tree.didYouMean(assignment.name()) : "";
        meant = suggestion.isEmpty()
                ? null
                : tree.find(suggestion.substring(suggestion.lastIndexOf(' ') + 1, suggestion.length() - 1));
        // Whoever sets both names in one file means two symbols.
        Assignment other = meant == null ? null : user.assignment(meant);
        return other != null && other.layer() == assignment.layer() && assignment.line() > 0 ? null : meant;
    }

    private void judge(Loss loss, int takenBy) {
        TreeSymbol symbol = loss.symbol();
        Assignment assignment = loss.assignment();
        if (takenBy == History.NEVER_HELD) {
            Diagnostic diagnostic = describe(loss);
            found.add(new Dropped(assignment.layer(), diagnostic));
            findings.add(new Finding(diagnostic, Topic.LOST, assignment, explainer.rootCause(symbol), ""));
            return;
        }
        String layer = user.layerName(takenBy);
        if (symbol.type.isLogical() && assignment.turnsOff()) {
            others.add(Diagnostic.warning(
                            "forced-on",
                            assignment.location(),
                            assignment.quoted() + " is superseded: " + layer + " forces " + symbol + " on")
                    .withNotes(causes(symbol)));
        } else {
            Diagnostic note = Diagnostic.warning(
                            "superseded",
                            assignment.location(),
                            layer + " supersedes " + assignment.quoted() + " (" + assignment.location() + ")")
                    .withSeverity(Diagnostic.Severity.INFO);
            others.add(note);
            findings.add(new Finding(note, Topic.SUPERSEDED, assignment, null, layer));
        }
    }

    private Diagnostic describe(Loss loss) {
        TreeSymbol symbol = loss.symbol();
        Assignment assignment = loss.assignment();
        Location place = assignment.location();
        return switch (loss.kind()) {
            case STILL_SET ->
                Diagnostic.warning(
                        "wrong-type",
                        place,
                        "the " + symbol.type + " " + symbol + CANNOT_BE_OFF + explainer.show(symbol));
            case NOT_CARRIED_OVER ->
                Diagnostic.warning(
                                "not-carried-over",
                                place,
                                assignment.quoted() + " does not carry over to " + symbol + ", which is "
                                        + explainer.show(symbol))
                        .withNotes(lines(explainer.explain(symbol).causes()));
            case OTHER_VALUE -> otherValue(symbol, assignment);
        };
    }

    private Diagnostic otherValue(TreeSymbol symbol, Assignment assignment) {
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
        } else if (values.isForcedBySet(symbol)) {
            code = "overridden-by-set";
            why = "another symbol sets it";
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
        String outcome =
                values.isWritten(symbol) || symbol.type.isLogical() ? "it is " + explainer.show(symbol) : "it is off";
        return Diagnostic.warning(
                        code, assignment.location(), assignment.quoted() + " does not hold: " + why + "; " + outcome)
                .withNotes(causes(symbol));
    }

    private List<String> causes(TreeSymbol symbol) {
        List<Explanation> causes = new ArrayList<>(explainer.explain(symbol).causes());
        causes.removeIf(cause -> cause.kind() == Explanation.Kind.ASSIGNMENT);
        return lines(causes);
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

    static List<String> lines(List<Explanation> steps) {
        return steps.stream().map(Explanation::toString).toList();
    }
}
