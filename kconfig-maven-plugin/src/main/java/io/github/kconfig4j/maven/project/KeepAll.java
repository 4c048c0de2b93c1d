package io.github.kconfig4j.maven.project;

import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.slf4j.LoggerFactory;

/** {@code -Dkconfig.keepAll}: every feature is on, whatever the values, so that a tool which edits the project reaches all of it. */
public final class KeepAll {
    private static final String PROPERTY = "kconfig.keepAll";

    private KeepAll() {}

    /** If it is, this also makes sure that the build packages nothing. */
    public static boolean isAsked(MavenSession session) {
        String text = session.getUserProperties()
                .getProperty(PROPERTY, session.getSystemProperties().getProperty(PROPERTY, "false"));
        if (text.equals("false")) {
            return false;
        } else if (!text.equals("true")) {
            throw new IllegalArgumentException("-D" + PROPERTY + " is true or false, not '" + text + "'");
        }
        BuildSession build = BuildSession.of(session);
        if (build.isFirst(PROPERTY)) {
            session.getGoals().stream()
                    .filter(GoalKinds::reachesPackage)
                    .findFirst()
                    .ifPresent(KeepAll::refuse);
            LoggerFactory.getLogger(KeepAll.class)
                    .warn("Every feature is on, whatever the values. What this build leaves is no edition.");
            build.events().observe(event -> {
                if (event.getType() == ExecutionEvent.Type.MojoStarted
                        && GoalKinds.packages(event.getMojoExecution())) {
                    refuse(event.getMojoExecution().getArtifactId() + ":"
                            + event.getMojoExecution().getGoal());
                }
            });
        }
        return true;
    }

    private static void refuse(String what) {
        throw new IllegalArgumentException("-D" + PROPERTY
                + " turns every feature on, for tools that edit the project. That is no edition, so it does not go with '"
                + what + "'.");
    }
}
