package io.github.kconfig4j.maven;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.builddir.MatrixFolder;
import io.github.kconfig4j.maven.matrix.ChildBuild;
import io.github.kconfig4j.maven.matrix.Matrix;
import io.github.kconfig4j.maven.matrix.MatrixPlan;
import io.github.kconfig4j.maven.matrix.MatrixTrees;
import io.github.kconfig4j.maven.matrix.Variant;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;

/** Builds the project in many configurations, and reduces each failure to the options that cause it. */
@Mojo(name = "matrix", aggregator = true, threadSafe = true)
public class MatrixMojo extends AbstractMojo {
    /** Which configurations: editions, each or pairwise. By default it is editions if there are any and <code>vary</code> is not set, else pairwise. */
    @Parameter(property = "kconfig.sample")
    private @Nullable String sample;

    /** The symbols to vary. By default, all bools, tristates and choices with a prompt. */
    @Parameter(property = "kconfig.vary")
    private List<String> vary = List.of();

    /** The phases and goals that each build runs. */
    @Parameter(property = "kconfig.goals", defaultValue = "verify")
    private List<String> goals = List.of();

    /** Writes the configurations and <code>matrix.json</code>, and builds nothing. */
    @Parameter(property = "kconfig.planOnly", defaultValue = "false")
    private boolean planOnly;

    /** How many further builds may be spent, in all, on reducing failures. */
    @Parameter(property = "kconfig.reduceBuilds", defaultValue = "30")
    private int reduceBuilds;

    /** The seconds that each single question to the solver may take. */
    @Parameter(property = "kconfig.solverTimeout", defaultValue = "30")
    private int solverTimeout;

    /** Skips the goal. */
    @Parameter(property = "kconfig.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private MavenPluginManager plugins;

    @Inject
    private BuildPluginManager realms;

    @Inject
    private ProjectBuilder poms;

    /** Maven fills the fields. */
    public MatrixMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        if (skip || ChildBuild.isThis(session)) {
            getLog().info(skip ? "Skipped" : "Skipped: this build is one of a matrix");
            return;
        } else if (!BuildSession.of(session).isFirst("matrix", execution.getExecutionId())) {
            getLog().info("Skipped: the matrix has built this module already");
            return;
        }
        try {
            MatrixTrees trees = MatrixTrees.find(
                    session, project -> new ConfiguredGoals(plugins, realms).generators(session, project, execution));
            List<Variant> variants =
                    new MatrixPlan(trees, getLog()).variants(sample, vary, Duration.ofSeconds(solverTimeout));
            try (MatrixFolder folder = new MatrixFolder(BuildModule.buildDirectory(session.getCurrentProject()))) {
                new Matrix(session, getLog(), trees, goals, folder.path()).run(variants, planOnly, reduceBuilds, poms);
            }
        } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }
}
