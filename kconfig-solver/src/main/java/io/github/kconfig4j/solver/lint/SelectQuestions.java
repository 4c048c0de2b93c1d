package io.github.kconfig4j.solver.lint;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.solver.encoding.Brief;
import io.github.kconfig4j.solver.encoding.Circuit;
import io.github.kconfig4j.solver.encoding.Encoding;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.encoding.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Asks whether each select can force its target past the target's dependency. Probe results are those of this load. */
record SelectQuestions(Encoding encoding, Trials trials) {
    private static final int MAX_ATTEMPTS = 20;

    List<Question> all() {
        List<Question> questions = new ArrayList<>();
        for (Symbol target : encoding.base.kconfig().symbols()) {
            for (Select select : target.type().isLogical() ? target.selectedBy() : List.<Select>of()) {
                int forces = encoding.complete(() -> encoding.semantics
                        .push(select)
                        .exceeds(encoding.circuit, encoding.semantics.dependency(target)));
                if (forces != Circuit.FALSE) {
                    questions.add(new Question(select.location(), prover -> defect(select, forces, prover)));
                }
            }
        }
        return questions;
    }

    private Optional<Defect> defect(Select select, int forces, Prover prover) {
        int wanted = forces;
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            long[] model = prover.model(wanted);
            if (model == null) {
                return Optional.empty();
            }
            Map<Symbol, String> candidate = encoding.knobs.assignmentsFor(wanted, model);
            if (shows(select, trials.apply(candidate))) {
                return Optional.of(describe(select, trials.shrink(candidate, config -> shows(select, config))));
            }
            // Only where the encoding leaves something free, as in a loop.
            wanted = encoding.circuit.and(wanted, encoding.knobs.differsFrom(candidate, prover.sat));
        }
        throw new Sat.OutOfTime();
    }

    private static boolean shows(Select select, Configuration config) {
        return config.failedProbes().isEmpty() && Trials.forces(select, config);
    }

    private Defect describe(Select select, Map<Symbol, String> witness) {
        String prefix = encoding.base.kconfig().prefix();
        String lines = witness.entrySet().stream()
                .map(each -> prefix + each.getKey() + "=" + Trials.show(each.getKey(), each.getValue()))
                .collect(Collectors.joining(" "));
        return new Defect(
                Rule.UNMET_SELECT,
                select.location(),
                select.source() + " can force " + select.target() + " past its dependency "
                        + Brief.expression(select.target().dependency()),
                List.of(witness.isEmpty() ? "shown by the defaults alone" : "shown by: " + lines),
                Trials.byName(witness));
    }
}
