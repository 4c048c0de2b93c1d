package io.github.kconfig4j.maven.project;

import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Tells what another plugin's goal does with a project, by what the plugin says of itself. */
public final class GoalKinds {
    /** Names further goals that publish, each as {@code artifactId:goal}, with commas between. */
    private static final String MORE_PUBLISHING = "kconfig.publishingGoals";

    private GoalKinds() {}

    /** Whether it makes an archive that holds the POM. Nearly all such goals leave that to Maven's archiver. */
    public static boolean packsThePom(MojoExecution goal, MavenProject project) {
        return "package".equals(goal.getMojoDescriptor().getPhase())
                && (hasArchiver(goal) || goal.getGoal().equals(project.getPackaging()));
    }

    /** Whether it is meant to install or deploy, or to vouch for what is, or the project says so. */
    public static boolean publishes(MojoExecution goal, MavenProject project, MavenSession session) {
        String more = session.getUserProperties()
                .getProperty(MORE_PUBLISHING, project.getProperties().getProperty(MORE_PUBLISHING, ""));
        return publishes(goal)
                || (!more.isEmpty()
                        && List.of(more.strip().split("\\s*,\\s*"))
                                .contains(goal.getArtifactId() + ":" + goal.getGoal()));
    }

    private static boolean publishes(MojoExecution goal) {
        String phase = goal.getMojoDescriptor().getPhase();
        return "install".equals(phase)
                || "deploy".equals(phase)
                || goal.getGoal().equals("sign")
                || goal.getGoal().equals("buildinfo");
    }

    /** Whether a goal that publishes leaves that to the last module's, as installAtEnd and deployAtEnd ask. */
    public static boolean publishesAtEnd(MojoExecution goal, MavenSession session) {
        for (Xpp3Dom parameter : goal.getConfiguration().getChildren()) {
            try {
                if (parameter.getName().endsWith("AtEnd")) {
                    Object value = new PluginParameterExpressionEvaluator(session, goal).evaluate(parameter.getValue());
                    return "true"
                            .equals(String.valueOf(value != null ? value : parameter.getAttribute("default-value")));
                }
            } catch (ExpressionEvaluationException reportedByTheGoal) {
                return false;
            }
        }
        return false;
    }

    /** Whether it only reports or works on the sources, and so makes nothing from what an earlier build left. Any doubt counts against it. */
    public static boolean onlyReports(MojoExecution goal, MavenProject project) {
        return OwnPlugin.runs(goal)
                || (!publishes(goal)
                        && !packsThePom(goal, project)
                        && (String.valueOf(goal.getMojoDescriptor().getPhase())
                                        .matches(
                                                "(pre-|post-)?(clean|site)|validate|initialize|(generate|process)-sources")
                                || uses(goal, "maven-reporting-api")
                                || uses(goal, "maven-reporting-impl")
                                || goal.getGoal()
                                        .matches(
                                                "help|info|sonar|(check|display|list|analyze)(-.*)?|.*-check|.*report.*")
                                || goal.getArtifactId()
                                        .matches(
                                                "(maven-)?(help|dependency|versions|release|wrapper|spotless)(-maven)?-plugin")));
    }

    /** Whether it runs the project's own goals before it uses their results, without Maven knowing. */
    public static boolean buildsByItself(MojoExecution goal) {
        return goal.getArtifactId().equals("quarkus-maven-plugin")
                && goal.getGoal().matches("(remote-)?dev|test");
    }

    private static boolean hasArchiver(MojoExecution goal) {
        return uses(goal, "maven-archiver");
    }

    private static boolean uses(MojoExecution goal, String library) {
        return goal.getMojoDescriptor().getPluginDescriptor().getDependencies().stream()
                .anyMatch(each -> library.equals(each.getArtifactId()));
    }

    /** Whether it makes or ships something that could be taken for an edition. */
    static boolean packages(MojoExecution goal) {
        boolean isAssembly = hasArchiver(goal) && goal.getGoal().equals("single");
        return isAssembly
                || publishes(goal)
                || "package".equals(goal.getMojoDescriptor().getPhase())
                || (goal.getLifecyclePhase() != null && reachesPackage(goal.getLifecyclePhase()));
    }

    /** Whether a build up to a phase makes archives. */
    public static boolean reachesPackage(String phase) {
        return phase.matches("package|(pre-|post-)?integration-test|verify|install|deploy");
    }
}
