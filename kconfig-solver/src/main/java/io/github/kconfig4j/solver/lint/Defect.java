package io.github.kconfig4j.solver.lint;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.util.List;
import java.util.Map;

/** One place where a tree breaks a rule. The {@code witness} holds the assignments that show it, if it takes any. */
public record Defect(Rule rule, Diagnostic diagnostic, Map<String, String> witness) {
    Defect(Rule rule, Location location, String message, List<String> notes, Map<String, String> witness) {
        this(
                rule,
                Diagnostic.warning(rule.toString(), location, message + " [" + rule + "]")
                        .withNotes(notes),
                witness);
    }

    Defect(Rule rule, Location location, String message) {
        this(rule, location, message, List.of(), Map.of());
    }
}
