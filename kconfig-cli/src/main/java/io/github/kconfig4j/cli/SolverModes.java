package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.solver.Answer;
import io.github.kconfig4j.solver.Check;
import io.github.kconfig4j.solver.Finding;
import io.github.kconfig4j.solver.Lint;
import io.github.kconfig4j.solver.Sample;
import io.github.kconfig4j.solver.Sampler;
import io.github.kconfig4j.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The modes that ask the solver. Those that can find a fault return the exit status. */
record SolverModes(Options options, Host host) {
    /** {@code store} saves a configuration, and returns what to tell the user. */
    int enable(Configuration config, Function<Configuration, String> store, ExtraOutputs outputs) {
        Solver solver = Solver.of(config).progress(this::progress);
        timeout().ifPresent(solver::timeout);
        Answer answer = solver.enable(options.modeArguments);
        host.out().println(answer);
        if (options.has(Setting.APPLY) && !answer.fixes().isEmpty()) {
            host.out()
                    .println("Applied the first; "
                            + store.apply(answer.fixes().get(0).result()));
        } else if (options.has(Setting.APPLY) && answer.status() == Answer.Status.ALREADY_MET) {
            outputs.render(config).write();
        }
        return answer.status() == Answer.Status.FOUND || answer.status() == Answer.Status.ALREADY_MET ? 0 : 1;
    }

    int lint(Kconfig kconfig) {
        Lint lint = Lint.of(kconfig).progress(this::progress);
        timeout().ifPresent(lint::timeout);
        try {
            options.all(Setting.SKIP_CHECK).stream()
                    .flatMap(names -> Stream.of(names.split(",", -1)))
                    .map(Check::named)
                    .forEach(lint::skip);
        } catch (IllegalArgumentException e) {
            throw Options.usage(String.valueOf(e.getMessage()));
        }
        List<Finding> findings = lint.run();
        findings.forEach(host.out()::println);
        if (options.has(Setting.SARIF)) {
            new OutputFiles()
                    .add(
                            host.path(options.get(Setting.SARIF)),
                            lint.toSarif(findings, host.directory()).getBytes(UTF_8))
                    .write();
        }
        if (!options.has(Setting.SILENT)) {
            host.out()
                    .println(
                            findings.isEmpty()
                                    ? "No findings"
                                    : findings.size() + (findings.size() == 1 ? " finding" : " findings")
                                            + "; --skip-check=NAME turns a check off");
        }
        return findings.isEmpty() ? 0 : 1;
    }

    void pairwise(Configuration config) {
        Sampler sampler = Sampler.of(config)
                .vary(options.all(Setting.VARY).stream()
                        .flatMap(names -> Stream.of(names.split(",", -1)))
                        .map(String::strip)
                        .toList())
                .progress(this::progress);
        timeout().ifPresent(sampler::timeout);
        Sample sample = sampler.pairwise();
        SampleFiles.write(sample, host.path(options.modeArgument()));
        if (sample.undecided() > 0) {
            host.err().println("kconfig: warning: " + sample);
        } else if (!options.has(Setting.SILENT)) {
            host.out().println(sample);
        }
    }

    private Optional<Duration> timeout() {
        return options.has(Setting.SOLVER_TIMEOUT)
                ? Optional.of(Duration.ofSeconds(options.positive(Setting.SOLVER_TIMEOUT)))
                : Optional.empty();
    }

    private void progress(String status) {
        if (!options.has(Setting.SILENT) || host.interactive()) {
            host.err().println("kconfig: " + status);
        }
    }
}
