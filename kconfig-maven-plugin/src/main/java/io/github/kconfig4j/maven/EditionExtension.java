package io.github.kconfig4j.maven;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.extension.Planning;
import io.github.kconfig4j.maven.matrix.ChildBuild;
import java.io.UncheckedIOException;
import javax.inject.Inject;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * The build extension. It resolves each module's values before the build starts, so that features can take dependencies and
 * modules with them, and so that nothing made from other values survives. It is declared in components.xml, since Maven
 * 3.8 cannot read the annotations of a Java 17 class.
 */
public class EditionExtension extends AbstractMavenLifecycleParticipant {

    @Inject
    private MavenPluginManager plugins;

    @Inject
    private BuildPluginManager realms;

    @Inject
    private ProjectDependenciesResolver resolver;

    /** Maven fills the fields. */
    public EditionExtension() {}

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        ConfiguredGoals goals = new ConfiguredGoals(plugins, realms);
        try {
            ChildBuild.endWithMatrix(session);
            new Planning(session, project -> goals.generators(session, project), resolver).run();
        } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
            throw new MavenExecutionException(e.getMessage(), (Throwable) null);
        }
    }
}
