package io.github.kconfig4j.maven.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.solver.Check;
import io.github.kconfig4j.solver.Finding;
import io.github.kconfig4j.solver.Lint;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;

/** The job of lint. */
public record Linting(ModuleTree tree, List<String> skipChecks, Path sarif, Duration timeout) {
    public void run() throws MojoFailureException {
        BuildModule module = tree.module();
        Lint lint = Lint.of(tree.load()).timeout(timeout).progress(module.log()::info);
        skipChecks.forEach(name -> lint.skip(Check.named(name.strip())));
        List<Finding> findings = lint.run();
        Path repository =
                module.session().getRequest().getMultiModuleProjectDirectory().toPath();
        module.write(
                new OutputFiles().add(sarif, lint.toSarif(findings, repository).getBytes(UTF_8)));
        if (!findings.isEmpty()) {
            throw tree.messages()
                    .failure(
                            findings.stream()
                                    .map(finding -> finding.diagnostic().withSeverity(Diagnostic.Severity.ERROR))
                                    .toList(),
                            "To turn a check off, add its name to <skipChecks> or -Dkconfig.skipChecks.");
        }
        module.log().info("No findings");
    }
}
