package io.github.kconfig4j.maven;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.project.Resolution;
import io.github.kconfig4j.maven.shipping.CheckSettings;
import io.github.kconfig4j.maven.shipping.Shipment;
import java.io.UncheckedIOException;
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

/** Looks into the module's archives, and fails if they hold something that is off. With the extension, this happens by itself. */
@Mojo(name = "check-archives", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class CheckArchivesMojo extends AbstractMojo {
    /** <code>false</code> turns the check off. */
    @Parameter(property = CheckSettings.ON, defaultValue = "true")
    private String checkArchives;

    /** The archives not to look into, such as <code>*-src.zip</code> or <code>fixtures/broken.zip</code>. */
    @Parameter(property = CheckSettings.UNCHECKED)
    private List<String> uncheckedArchives = List.of();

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

    /** Maven fills the fields. */
    public CheckArchivesMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        try {
            CheckSettings settings = CheckSettings.of(checkArchives, uncheckedArchives);
            if (skip || !settings.isOn()) {
                getLog().info("Skipped");
                return;
            }
            new ConfiguredGoals(plugins, realms).resolveModulesFor(session, execution);
            if (!new Shipment(new Resolution(project, session, resolver), settings).check(any -> true)) {
                getLog().info("There is no archive to check; mvn package makes them");
            }
        } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }
}
