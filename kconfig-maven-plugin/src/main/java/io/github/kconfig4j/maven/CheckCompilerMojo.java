package io.github.kconfig4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.Tristate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Names the toolchain, runs the probes, logs them, and enforces requirements. */
@Mojo(name = "check-compiler", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public class CheckCompilerMojo extends ValuesMojo {
    /** What must hold: each has a Kconfig <code>expression</code> and may have a <code>message</code>. */
    @Parameter
    private List<Requirement> requirements = List.of();

    /** Maven fills the fields. */
    public CheckCompilerMojo() {}

    @Override
    void run() throws MojoFailureException {
        new Toolchain(shell(), basedir(), variables(), shellTimeout())
                .describe()
                .forEach(getLog()::info);
        Kconfig kconfig = load(ReplayingShell.recording(project, shell()));
        ProbeLog log = new ProbeLog(kconfig.probes());
        Path logFile = outputDirectory.toPath().resolve("probes.log");
        write(new OutputFiles()
                .add(logFile, log.text().getBytes(UTF_8))
                .add(logFile.resolveSibling("probes.json"), log.json().getBytes(UTF_8)));
        log.table(nameOf(logFile)).forEach(getLog()::info);

        Configuration config = resolve(kconfig);
        List<Diagnostic> unmet = new ArrayList<>();
        for (int i = 0; i < requirements.size(); i++) {
            check(requirements.get(i), config, placeInPom("requirements", "requirement", i))
                    .ifPresent(unmet::add);
        }
        if (!unmet.isEmpty()) {
            throw messages().failure(unmet, "All commands and their output are in " + nameOf(logFile));
        } else if (!requirements.isEmpty()) {
            getLog().info(
                            requirements.size() == 1
                                    ? "The requirement is met"
                                    : "All " + requirements.size() + " requirements are met");
        }
    }

    private static Optional<Diagnostic> check(Requirement requirement, Configuration config, Location place) {
        Expr expr = expression(config.kconfig(), Objects.requireNonNullElse(requirement.expression, ""), place);
        if (config.evaluate(expr) != Tristate.N) {
            return Optional.empty();
        }
        List<String> notes = new ArrayList<>();
        if (requirement.message != null) {
            notes.add(requirement.message);
        }
        symbolsIn(expr)
                .distinct()
                .forEach(symbol -> notes.add(config.explain(symbol).toString()));
        return Optional.of(Diagnostic.error("requirement", place, "requirement not met: " + expr)
                .withNotes(notes));
    }

    private static Stream<Symbol> symbolsIn(Expr expr) {
        if (expr instanceof Symbol symbol) {
            return symbol.definitions().isEmpty()
                            && Character.isDigit(symbol.name().charAt(0))
                    ? Stream.empty()
                    : Stream.of(symbol);
        }
        return expr.operands().stream().flatMap(CheckCompilerMojo::symbolsIn);
    }
}
