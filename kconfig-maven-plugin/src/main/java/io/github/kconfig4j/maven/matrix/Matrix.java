package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.solver.space.Reduction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.ProjectBuilder;

/** The job of the matrix goal: builds each variant, and says which fail and why. */
public final class Matrix {
    private final MavenSession session;
    private final Log log;
    private final MatrixTrees trees;
    private final List<String> goals;
    private final MatrixResults results;
    private final Options spelling;

    /** By fingerprint, so that no values are built twice. */
    private final Map<String, MavenRuns.Outcome> outcomes = new HashMap<>();

    private int furtherBuilds;

    /** Changes that fail, with the variants that they explain. */
    private record Cause(Variant variant, MavenRuns.Outcome outcome, boolean isLeast, List<String> explains) {}

    public Matrix(MavenSession session, Log log, MatrixTrees trees, List<String> goals, Path folder) {
        this.session = session;
        this.log = log;
        this.trees = trees;
        this.goals = goals.stream()
                .flatMap(each -> Stream.of(each.split("[\\s,]+")))
                .filter(goal -> !goal.isEmpty())
                .toList();
        if (this.goals.isEmpty()) {
            throw new IllegalArgumentException("'goals' names nothing to build");
        }
        spelling = new Options(trees, Options.Origins.of(session));
        results = new MatrixResults(session, trees, folder);
    }

    public void run(List<Variant> variants, boolean planOnly, int reduceBuilds, ProjectBuilder poms)
            throws MojoFailureException {
        results.plan(variants, spelling);
        if (planOnly) {
            variants.forEach(variant -> log.info(variant.name() + ": " + command(variant)));
            log.info("Wrote " + results.nameOf(results.folder.resolve(MatrixResults.PLAN)));
            List<String> secrets = variants.stream()
                    .flatMap(each -> spelling.secretsOf(each).stream())
                    .distinct()
                    .toList();
            if (!secrets.isEmpty()) {
                log.warn("These options look secret and are left out, so each build must add them: "
                        + String.join(", ", secrets));
            }
            return;
        }
        try (MavenRuns runs =
                        new MavenRuns(new MavenCommand(session, spelling.origins()), log, goals, spelling.secrets);
                ProjectCopies copies = new ProjectCopies(session, trees, poms)) {
            buildAll(variants, new Builder(runs, copies), reduceBuilds);
        } catch (MavenRuns.Stopped e) {
            throw new MojoFailureException("Interrupted", e);
        }
    }

    private void buildAll(List<Variant> variants, Builder builder, int reduceBuilds) throws MojoFailureException {
        Map<Variant, MavenRuns.Outcome> built = new LinkedHashMap<>();
        Variant own = Variant.of("own-values", Map.of());
        for (Variant variant : variants) {
            log.info("Building " + variant.name() + " (" + (built.size() + 1) + " of " + variants.size() + ")");
            MavenRuns.Outcome outcome = builder.build(variant, results.folder.resolve(variant.name()));
            built.put(variant, outcome);
            MavenRuns.Outcome ofOwn = outcome.passed() ? outcome : builder.further(own, "the project's own values");
            if (!ofOwn.passed()) {
                printTable(variants, built);
                throw new MojoFailureException(
                        "\nThe project's own values fail, so the matrix stopped.\n" + describe(own, ofOwn));
            }
        }
        furtherBuilds = 0;
        List<Cause> causes = new ArrayList<>();
        built.forEach((variant, outcome) -> {
            if (!outcome.passed()) {
                causeOf(variant, outcome, causes, builder, reduceBuilds)
                        .explains
                        .add(variant.name());
            }
        });
        printTable(variants, built);
        if (!causes.isEmpty()) {
            throw new MojoFailureException(report(causes, variants.size(), reduceBuilds));
        }
    }

    private Cause causeOf(Variant variant, MavenRuns.Outcome outcome, List<Cause> known, Builder builder, int budget) {
        for (Cause cause : known) {
            if (cause.variant.edition() == null
                    && variant.changes()
                            .entrySet()
                            .containsAll(cause.variant.changes().entrySet())
                    && outcome.failsLike(cause.outcome)) {
                return cause;
            }
        }
        Reduction reduction = new Reduction(changes -> {
            Variant candidate = trees.settle(changes)
                    .map(holding -> Variant.of("", holding))
                    .orElse(null);
            if (candidate != null && furtherBuilds >= budget && !outcomes.containsKey(trees.fingerprint(candidate))) {
                throw new Reduction.OutOfBuilds();
            }
            return candidate != null
                    && !builder.further(candidate, "a part of " + variant.name())
                            .passed();
        });
        Optional<Variant> reduced =
                reduction.of(variant.changes()).flatMap(trees::settle).map(changes -> Variant.of("", changes));
        Variant least = reduced.orElse(variant);
        Cause cause = known.stream()
                .filter(each -> each.variant.equals(least))
                .findFirst()
                .orElseGet(() -> new Cause(
                        least,
                        outcomes.getOrDefault(trees.fingerprint(least), outcome),
                        reduction.isFinished(),
                        new ArrayList<>()));
        if (cause.explains.isEmpty()) {
            known.add(cause);
        }
        return cause;
    }

    private void printTable(List<Variant> variants, Map<Variant, MavenRuns.Outcome> built) {
        String row = "%-"
                + Math.max(
                        13,
                        variants.stream()
                                .mapToInt(each -> each.name().length())
                                .max()
                                .orElse(0)) + "s  %-9s %8s  %s";
        log.info("");
        log.info(row.formatted("Configuration", "Result", "Time", "Changes"));
        for (Variant variant : variants) {
            MavenRuns.Outcome outcome = built.get(variant);
            log.info(row.formatted(
                            variant.name(),
                            outcome == null ? "not built" : outcome.passed() ? "passed" : "FAILED",
                            outcome == null ? "" : String.format(Locale.ROOT, "%.1f s", outcome.seconds()),
                            brief(variant.changes()))
                    .stripTrailing());
        }
        log.info("");
        log.info("The artifacts, log and .config of each are in " + results.nameOf(results.folder));
    }

    private String brief(Map<String, String> changes) {
        List<String> all = changes.entrySet().stream()
                .map(each -> each.getKey() + "="
                        + (spelling.secrets.isSecret(each.getKey(), each.getValue()) ? Secrets.MASK : each.getValue()))
                .toList();
        int shown = Math.min(all.size(), 6);
        return String.join(" ", all.subList(0, shown))
                + (shown < all.size() ? " and " + (all.size() - shown) + " more" : "");
    }

    private String report(List<Cause> causes, int total, int budget) {
        StringBuilder text = new StringBuilder(
                "\n%d of %d configurations fail. Reducing them took %d further builds, of at most %d.\n"
                        .formatted(
                                causes.stream()
                                        .mapToInt(each -> each.explains.size())
                                        .sum(),
                                total,
                                furtherBuilds,
                                budget));
        for (Cause cause : causes) {
            text.append('\n')
                    .append(String.join(", ", cause.explains))
                    .append(":\n")
                    .append(describe(cause.variant, cause.outcome));
            if (!cause.isLeast) {
                text.append("  Fewer changes may fail too; -Dkconfig.reduceBuilds allows more builds.\n");
            }
        }
        return text.toString();
    }

    private String describe(Variant variant, MavenRuns.Outcome outcome) {
        StringBuilder text = new StringBuilder();
        outcome.errors().forEach(line -> text.append("  ").append(line).append('\n'));
        return text + "  The log is " + results.nameOf(outcome.log()) + ". To repeat it:\n    " + command(variant)
                + "\n"
                + (spelling.secretsOf(variant).isEmpty()
                        ? ""
                        : "  Add the options that look secret: " + String.join(", ", spelling.secretsOf(variant))
                                + "\n");
    }

    private String command(Variant variant) {
        return new Repetition(session, trees, spelling).line(goals, variant);
    }

    private final class Builder {
        private final MavenRuns runs;
        private final ProjectCopies copies;
        private int count;

        Builder(MavenRuns runs, ProjectCopies copies) {
            this.runs = runs;
            this.copies = copies;
        }

        MavenRuns.Outcome build(Variant variant, Path folder) {
            Map<String, String> options = spelling.forChild(variant);
            trees.all().forEach(tree -> spelling.secrets.learn(tree.resolve(variant)));
            ProjectCopies.Copy copy = copies.fresh(options);
            MavenRuns.Outcome outcome = runs.run(copy, options, folder.resolve("build.log"));
            results.keepArtifacts(copies.buildDirectories(), folder);
            outcomes.put(trees.fingerprint(variant), outcome);
            return outcome;
        }

        /** Builds what is not part of the sample, unless equal values were built before. */
        MavenRuns.Outcome further(Variant variant, String what) {
            MavenRuns.Outcome known = outcomes.get(trees.fingerprint(variant));
            if (known != null) {
                return known;
            }
            furtherBuilds++;
            log.info("Trying " + what + (variant.changes().isEmpty() ? "" : ": " + brief(variant.changes())));
            Path folder = results.folder.resolve(MatrixResults.FURTHER).resolve(Integer.toString(++count));
            results.writeConfigs(variant, folder);
            return build(variant, folder);
        }
    }
}
