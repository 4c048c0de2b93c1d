package io.github.kconfig4j.maven.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.repository.ComponentDependency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalKindsTest {
    @ParameterizedTest
    @CsvSource({
        "jib-maven-plugin, buildTar, , , false",
        "exec-maven-plugin, java, , , false",
        "kubernetes-maven-plugin, apply, install, , false",
        "maven-javadoc-plugin, jar, package, maven-archiver maven-reporting-api, false",
        "maven-javadoc-plugin, javadoc, , maven-archiver maven-reporting-api, true",
        "maven-dependency-plugin, tree, , , true",
        "spotless-maven-plugin, apply, , , true",
        "spring-javaformat-maven-plugin, apply, process-sources, , true",
        "unknown-maven-plugin, check, verify, , true",
        "kconfig-maven-plugin, check-archives, verify, , true"
    })
    void aGoalReportsOnlyIfItSaysSo(String artifactId, String name, String phase, String libraries, boolean reports) {
        PluginDescriptor plugin = new PluginDescriptor();
        plugin.setArtifactId(artifactId);
        plugin.setPlugin(new org.apache.maven.model.Plugin());
        plugin.getPlugin().setArtifactId(artifactId);
        for (String library : String.valueOf(libraries).split(" ", -1)) {
            ComponentDependency dependency = new ComponentDependency();
            dependency.setArtifactId(library);
            plugin.addDependency(dependency);
        }
        MojoDescriptor goal = new MojoDescriptor();
        goal.setPluginDescriptor(plugin);
        goal.setGoal(name);
        goal.setPhase(phase);
        assertThat(GoalKinds.onlyReports(new MojoExecution(goal), new MavenProject()))
                .isEqualTo(reports);
    }
}
