package io.github.kconfig4j;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.eval.Answers;
import io.github.kconfig4j.macro.LateCalls;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.probe.Probe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The probes of one configuration, and what they said. */
final class OptionAnswers implements Answers {
    private final LateCalls late;
    private final Map<LateOperand, LateCalls.Outcome> outcomes = Collections.synchronizedMap(new IdentityHashMap<>(2));

    /** Those that resolving needed. A question asked later, such as for a default that was not used, adds none. */
    final List<Probe> probes = new ArrayList<>();

    final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private volatile boolean resolved;
    private volatile boolean strict;

    OptionAnswers(LateCalls late) {
        this.late = late;
    }

    /** Ends the record. If {@code throwing}, a probe that fails from now on throws. */
    void close(boolean throwing) {
        strict = throwing;
        resolved = true;
    }

    @Override
    public String text(LateOperand operand, List<String> values) {
        LateCalls.Outcome outcome = outcomes.get(operand);
        if (outcome == null) {
            outcome = late.finish(operand.template, operand.byName(values));
            if (outcome.failed() && strict) {
                throw new KconfigException(outcome.diagnostics());
            }
            outcomes.put(operand, outcome);
            if (!resolved) {
                // Operands share the probe of a variable that was set with :=.
                outcome.probes().stream().filter(this::isNew).forEach(probes::add);
                diagnostics.addAll(outcome.diagnostics());
            }
        }
        return outcome.text();
    }

    List<Diagnostic> failures() {
        return diagnostics.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .toList();
    }

    private boolean isNew(Probe probe) {
        return probes.stream()
                .noneMatch(known -> known.location().equals(probe.location())
                        && known.command().equals(probe.command()));
    }

    @Override
    public List<Explanation> explain(LateOperand operand) {
        LateCalls.Outcome outcome = outcomes.get(operand);
        if (outcome == null) {
            return List.of(ProbeSteps.note(operand.get(0) + " was not needed, so it was not asked"));
        }
        List<Explanation> steps = new ArrayList<>(
                outcome.probes().stream().map(ProbeSteps::describe).toList());
        for (Diagnostic failure : outcome.failed() ? outcome.diagnostics() : List.<Diagnostic>of()) {
            steps.add(new Explanation(
                    Explanation.Kind.PROBE,
                    failure.message(),
                    Optional.empty(),
                    Optional.of(failure.location()),
                    List.of()));
        }
        return steps;
    }

    /** Returns answers that run nothing more, since explaining a value must not start a command that it did not need. */
    Answers knownSoFar() {
        return new Answers() {
            @Override
            public String text(LateOperand operand, List<String> values) {
                LateCalls.Outcome outcome = outcomes.get(operand);
                return outcome == null ? "" : outcome.text();
            }

            @Override
            public List<Explanation> explain(LateOperand operand) {
                return OptionAnswers.this.explain(operand);
            }
        };
    }
}
