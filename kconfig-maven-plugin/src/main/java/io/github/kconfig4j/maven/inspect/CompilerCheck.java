package io.github.kconfig4j.maven.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.PomPlaces;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.maven.values.TreeSettings;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.Tristate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/** The job of check-compiler: names the toolchain, logs the probes, and enforces requirements. */
public record CompilerCheck(ModuleValues values, List<Expectation> requirements) {
    public void run() throws MojoFailureException {
        BuildModule module = values.tree.module();
        Kconfig kconfig;
        try {
            kconfig = values.load();
        } catch (KconfigException e) {
            describeToolchain(Map.of());
            throw e;
        }
        // The log is written even if a probe fails.
        Configuration lenient = kconfig.resolveLeniently(values.allLayers(kconfig));
        Configuration config = lenient.failedProbes().isEmpty() ? values.fill(lenient) : lenient;
        describeToolchain(config.tools());
        ProbeLog log = new ProbeLog(Stream.concat(kconfig.probes().stream(), config.probes().stream())
                .toList());
        Path logFile = values.tree.outputDirectory().resolve("probes.log");
        module.write(new OutputFiles()
                .add(logFile, log.text().getBytes(UTF_8))
                .add(logFile.resolveSibling("probes.json"), log.json().getBytes(UTF_8)));
        log.table(module.nameOf(logFile)).forEach(module.log()::info);
        if (!config.failedProbes().isEmpty()) {
            throw new KconfigException(config.failedProbes());
        }

        List<Diagnostic> unmet = new ArrayList<>();
        for (int i = 0; i < requirements.size(); i++) {
            check(requirements.get(i), config, module.places().of("requirements", i))
                    .ifPresent(unmet::add);
        }
        if (!unmet.isEmpty()) {
            throw values.tree
                    .messages()
                    .failure(unmet, "All commands and their output are in " + module.nameOf(logFile));
        } else if (!requirements.isEmpty()) {
            module.log()
                    .info(
                            requirements.size() == 1
                                    ? "The requirement is met"
                                    : "All " + requirements.size() + " requirements are met");
        }
    }

    /** {@code picked} holds the tools that the tree names itself. */
    private void describeToolchain(Map<String, String> picked) {
        BuildModule module = values.tree.module();
        TreeSettings settings = values.tree.settings();
        Map<String, String> variables = new HashMap<>(settings.variables());
        variables.putAll(picked);
        new Toolchain(settings.shell(), module.basedir(), variables, settings.shellTimeout())
                .describe()
                .forEach(module.log()::info);
    }

    private static Optional<Diagnostic> check(Expectation requirement, Configuration config, Location place) {
        Expr expr = PomPlaces.expression(config.kconfig(), requirement.expression(), place);
        if (config.evaluate(expr) != Tristate.N) {
            return Optional.empty();
        }
        List<String> notes = new ArrayList<>();
        if (requirement.message() != null) {
            notes.add(requirement.message());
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
        return expr.operands().stream().flatMap(CompilerCheck::symbolsIn);
    }
}
