package io.github.kconfig4j.proof;

import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.proof.project.Tree;
import io.github.kconfig4j.proof.report.Gaps;
import io.github.kconfig4j.proof.report.Group;
import io.github.kconfig4j.proof.report.Grouping;
import io.github.kconfig4j.proof.report.Remedies;
import io.github.kconfig4j.proof.report.Verdict;
import io.github.kconfig4j.proof.search.Findings;
import io.github.kconfig4j.proof.search.Search;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.solver.progress.Ticker;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Space;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The question whether all configurations of a project compile.
 *
 * @param trees those that the modules' conditions refer to by their positions
 * @param vary the symbols that vary, as for a sample; with none, all do
 * @param timeout the time for one question
 * @param names gives the name that the user knows a file by
 */
public record Proof(
        List<Tree> trees,
        List<ProjectModule> modules,
        List<String> vary,
        Duration timeout,
        Function<Path, String> names) {

    /** {@code progress} hears of long work, from another thread. */
    public Verdict run(Consumer<String> progress) {
        try (Ticker ticker = new Ticker(progress, "reading the sources")) {
            Catalog catalog = new Catalog(modules);
            ticker.status("encoding the tree");
            Space space = new Space(trees.stream().map(Tree::base).toList(), atoms(), vary, false, timeout);
            Findings findings = new Search(catalog, space, timeout, ticker::status).run();
            if (findings.undecided().isEmpty() && findings.configurations() == 0 && !space.mayHold(Condition.ALWAYS)) {
                throw new IllegalArgumentException(
                        "every configuration has a select force a symbol past its dependencies; lint shows which");
            }
            List<Group> groups = new Grouping(catalog, space, new Remedies(trees, timeout, names), ticker::status)
                    .of(findings.faults());
            boolean hasProbes = !space.doubts().isEmpty()
                    || trees.stream()
                            .anyMatch(tree -> !tree.base().kconfig().probes().isEmpty());
            String scope = "every configuration" + (vary.isEmpty() ? "" : " that varies " + String.join(", ", vary));
            return new Verdict(groups, findings, new Gaps(catalog, findings, names).all(hasProbes), scope, names);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the sources: " + e.getMessage(), e);
        }
    }

    /** The conditions of dependencies are built from these too. */
    private Set<Condition.Atom> atoms() {
        return modules.stream()
                .flatMap(module -> Stream.concat(
                        Stream.of(module.built()), module.parts().stream().map(Part::on)))
                .flatMap(condition -> condition.atoms().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
