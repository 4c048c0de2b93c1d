package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.matrix.ChildBuild;
import io.github.kconfig4j.maven.matrix.MatrixPlan;
import io.github.kconfig4j.maven.proof.FeatureCheck;
import io.github.kconfig4j.maven.proof.Turn;
import java.time.Duration;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;

/** Proves that the Java code of every configuration finds what it uses, and fails the build if it does not. */
@Mojo(name = "check-features", defaultPhase = LifecyclePhase.VERIFY, aggregator = true, threadSafe = true)
public class CheckFeaturesMojo extends AbstractMojo {
    /** The bools, tristates and choices to vary. By default, every option varies. */
    @Parameter(property = "kconfig.vary")
    private List<String> vary = List.of();

    /** The seconds that each single question may take. */
    @Parameter(property = "kconfig.solverTimeout", defaultValue = "30")
    private int solverTimeout;

    /** Lists every cause and file. By default the report has at most 50 lines. */
    @Parameter(property = "kconfig.verbose", defaultValue = "false")
    private boolean verbose;

    /** Skips the goal. */
    @Parameter(property = "kconfig.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private MavenPluginManager plugins;

    @Inject
    private BuildPluginManager realms;

    @Inject
    private ProjectDependenciesResolver resolver;

    @Inject
    private ToolchainManager toolchains;

    /** Maven fills the fields. */
    public CheckFeaturesMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        if (ChildBuild.isThis(session)) {
            getLog().info("Skipped: this build is one of a matrix");
            return;
        }
        Turn turn = Turn.take(session, project, execution, skip);
        if (turn.checked().isEmpty()) {
            getLog().info(skip ? "Skipped" : "The last module checks the features of all");
            return;
        }
        ConfiguredGoals goals = new ConfiguredGoals(plugins, realms);
        new FeatureCheck(
                        session, getLog(), module -> goals.generators(session, module, execution), resolver, toolchains)
                .run(turn.checked(), turn.home(), MatrixPlan.namesIn(vary), Duration.ofSeconds(solverTimeout), verbose);
    }
}
