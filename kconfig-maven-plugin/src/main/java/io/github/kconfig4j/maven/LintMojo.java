package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.inspect.Linting;
import java.io.File;
import java.time.Duration;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Finds defects in the tree, and fails the build if there are any. */
@Mojo(name = "lint", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class LintMojo extends TreeMojo {
    /** The names of the checks to turn off, such as <code>never-on</code>. */
    @Parameter(property = "kconfig.skipChecks")
    private List<String> skipChecks = List.of();

    /** Where to write the findings as SARIF. */
    @Parameter(property = "kconfig.sarif", defaultValue = "${project.build.directory}/kconfig/lint.sarif")
    private File sarif;

    /** The seconds that each single question may take. */
    @Parameter(property = "kconfig.solverTimeout", defaultValue = "30")
    private int solverTimeout;

    /** Maven fills the fields. */
    public LintMojo() {}

    @Override
    void run() throws MojoFailureException {
        new Linting(tree(), skipChecks, sarif.toPath(), Duration.ofSeconds(solverTimeout)).run();
    }
}
