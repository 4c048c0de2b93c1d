package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Zephyr's driver refuses: nearly all that Kconfiglib warns of, but no assignment that only loses to another rule. */
public final class ZephyrChecks {
    private static final Set<String> FATAL_IN_TREE = Set.of(
            "no-type",
            "type-conflict",
            "prompt-redefined",
            "prompt-whitespace",
            "help-redefined",
            "default-type",
            "range-type",
            "select-type",
            "choice",
            "unset-variable",
            "warning-if");

    private static final Set<String> FATAL_IN_VALUES = Set.of(
            "out-of-range", "default-out-of-range", "unmet-select", "wrong-type", "unquoted-string", "unreadable-line");

    private static final Set<String> FATAL_IF_HANDWRITTEN = Set.of("unknown-symbol", "undefined-symbol", "no-prompt");

    private ZephyrChecks() {}

    /** Returns the diagnostics that fail a strict build, from those of the load and those of a configuration. */
    public static List<Diagnostic> failures(List<Diagnostic> ofTree, List<Diagnostic> ofValues, UserValues user) {
        return Stream.concat(
                        ofTree.stream().filter(each -> FATAL_IN_TREE.contains(each.code())),
                        ofValues.stream()
                                .filter(each -> (FATAL_IN_VALUES.contains(each.code())
                                                || (FATAL_IF_HANDWRITTEN.contains(each.code())
                                                        && !user.isGenerated(
                                                                each.location().file())))
                                        // Kconfiglib passes over "is not set" for a string or number.
                                        && !each.message().contains(Audit.CANNOT_BE_OFF)))
                .toList();
    }

    /** Returns the faults that only Zephyr minds, but for the lines that have such a warning already. */
    static List<Diagnostic> beyond(List<Diagnostic> known, Values values) {
        List<Diagnostic> found = new ArrayList<>();
        for (Assignment each : values.user.unknown) {
            if (!values.user.isGenerated(each.layer())) {
                found.add(Diagnostic.warning(
                        "undefined-symbol",
                        each.location(),
                        each.quoted() + " names a symbol that this tree never defines"));
            }
        }
        for (TreeSymbol symbol : values.tree.defined) {
            Assignment assignment = values.user.assignment(symbol);
            if (assignment != null && !symbol.hasPrompt() && !values.user.isGenerated(assignment.layer())) {
                found.add(Diagnostic.warning(
                        "no-prompt",
                        assignment.location(),
                        assignment.quoted() + " is not allowed: " + symbol + " has no prompt, so it cannot be set"));
            }
        }
        Set<Location> reported = failures(List.of(), known, values.user).stream()
                .map(Diagnostic::location)
                .collect(Collectors.toSet());
        found.removeIf(each -> each.location().line() > 0 && reported.contains(each.location()));
        values.tree.defined.forEach(symbol -> checkDefault(symbol, values, found));
        if (isOnOrAbsent("WARN_DEPRECATED", values)) {
            warnOfSelectors("DEPRECATED", "deprecated", values, found);
        }
        if (isOnOrAbsent("WARN_EXPERIMENTAL", values)) {
            warnOfSelectors("EXPERIMENTAL", "experimental", values, found);
        }
        warnOfSelectors("NOT_SECURE", "not secure", values, found);
        return found;
    }

    private static boolean isOnOrAbsent(String name, Values values) {
        TreeSymbol symbol = values.tree.find(name);
        return symbol == null || values.level(symbol) == Values.Y;
    }

    /** An option tells what it is by selecting a marker. The place is the user's line, if there is one to change. */
    private static void warnOfSelectors(String marker, String quality, Values values, List<Diagnostic> found) {
        TreeSymbol symbol = values.tree.find(marker);
        Set<TreeSymbol> named = new HashSet<>();
        for (Property select : symbol == null ? List.<Property>of() : symbol.selectedBy) {
            if (values.push(select) == Values.Y && named.add(select.owner())) {
                Assignment asked = values.user.assignment(select.owner());
                found.add(Diagnostic.warning(
                        marker.toLowerCase(Locale.ROOT).replace('_', '-'),
                        asked != null && !asked.turnsOff() && !values.user.isGenerated(asked.layer())
                                ? asked.location()
                                : select.location(),
                        select.owner() + " is on, and is " + quality + ": it selects " + marker));
            }
        }
    }

    private static void checkDefault(TreeSymbol symbol, Values values, List<Diagnostic> found) {
        boolean userDecides = values.user.assignment(symbol) != null && values.visibility(symbol) > Values.N;
        Property active = symbol.type.isNumeric() && !userDecides ? values.firstActive(symbol.defaults) : null;
        String text = values.defaultText(active);
        if (active != null && text != null && !values.clamp(text, symbol).equals(text)) {
            found.add(active.warning(
                    "default-out-of-range",
                    "the default " + text + " of " + symbol + " is outside its range; it is " + values.text(symbol)));
        }
    }
}
