package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The values that an sdkconfig marks with {@code # default:}. One that the defaults still give is forgotten, so that it
 * follows later changes. One that they no longer give is kept, like a user's value that every other one beats.
 */
public final class StoredDefaults {
    private final UserValues user;
    private final Map<TreeSymbol, Assignment> marked = new LinkedHashMap<>();
    private final Set<TreeSymbol> kept = new HashSet<>();

    /** What the user had asked for by the end of the last file with marks. */
    private final Map<TreeSymbol, Assignment> beside = new HashMap<>();

    StoredDefaults(UserValues user) {
        this.user = user;
    }

    public void add(TreeSymbol symbol, Assignment assignment) {
        marked.put(symbol, assignment);
    }

    /** Marks are judged by the configuration of their own file, so a later layer does not make them stale. */
    public void endFile(Tree tree, int layer) {
        if (marked.values().stream().anyMatch(assignment -> assignment.layer() == layer)) {
            for (TreeSymbol symbol : tree.defined) {
                beside.compute(symbol, (unused, old) -> user.assignment(symbol));
            }
        }
    }

    boolean isEmpty() {
        return marked.isEmpty();
    }

    boolean isKept(TreeSymbol symbol) {
        return kept.contains(symbol);
    }

    boolean has(TreeSymbol symbol) {
        return marked.containsKey(symbol);
    }

    void keepThoseThatDiffer(Tree tree, Function<UserValues, Values> resolve) {
        if ("kconfig".equals(tree.settings.get("KCONFIG_DEFAULTS_POLICY"))) {
            return;
        }
        UserValues asStored = new UserValues(tree);
        beside.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingInt(Assignment::layer).thenComparingInt(Assignment::line)))
                .forEach(each -> asStored.assign(each.getKey(), each.getValue()));
        marked.forEach((symbol, assignment) -> {
            if (isOpen(symbol, assignment, asStored)) {
                asStored.assign(symbol, assignment);
            }
        });
        Values values = resolve.apply(asStored);
        marked.forEach((symbol, assignment) -> {
            String stored = Objects.requireNonNullElse(assignment.value(), "n");
            if (isOpen(symbol, assignment, user)
                    && values.isChangeable(symbol)
                    && values.text(symbol).equals(stored)) {
                String today = defaultOf(symbol, values);
                if (!today.equals(stored)) {
                    keep(symbol, assignment, today);
                }
            }
        });
    }

    private void keep(TreeSymbol symbol, Assignment assignment, String today) {
        user.assign(symbol, assignment);
        kept.add(symbol);
        user.remark(Diagnostic.warning(
                "changed-default",
                assignment.location(),
                assignment.quoted() + " was the default and is kept, though the tree now gives "
                        + assignment.withValue(today).shownValue(symbol.type)
                        + "; KCONFIG_DEFAULTS_POLICY=kconfig takes the tree's"));
    }

    /** Of a choice, only the pick counts. */
    private static boolean isOpen(TreeSymbol symbol, Assignment stored, UserValues user) {
        Assignment own = user.assignment(symbol);
        return own == null && (symbol.choice == null || (!stored.turnsOff() && !user.picks.containsKey(symbol.choice)));
    }

    private static String defaultOf(TreeSymbol symbol, Values values) {
        Property active = values.firstActive(symbol.defaults);
        if (symbol.choice != null) {
            return values.defaultPick(symbol.choice) == symbol ? "y" : "n";
        } else if (symbol.type.isLogical()) {
            return Values.nameOf(Math.max(values.defaultLevel(active), values.implied(symbol)));
        }
        String text = Objects.requireNonNullElse(values.defaultText(active), "");
        return symbol.type.isNumeric() ? values.clamp(text, symbol) : text;
    }

    /** Whether the symbol's line gets the mark. */
    public boolean isDefault(TreeSymbol symbol, Values values) {
        TreeSymbol pick = symbol.choice == null ? null : user.picks.get(symbol.choice);
        if (pick != null) {
            return kept.contains(pick);
        }
        boolean answered = user.assignment(symbol) != null || user.levels[symbol.id] != UserValues.NONE;
        return !answered || kept.contains(symbol) || !symbol.hasPrompt() || values.isForcedBySet(symbol);
    }
}
