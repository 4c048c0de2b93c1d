package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.maven.project.BuildSession;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;

/** A build that a matrix has started, seen from within. */
public final class ChildBuild {
    /** Holds the process id of the matrix. */
    static final String PROPERTY = "kconfig.insideMatrix";

    private static final long WATCH_MILLIS = 250;

    private ChildBuild() {}

    /** A matrix that is bound to a phase must not start another. */
    public static boolean isThis(MavenSession session) {
        return session.getUserProperties().containsKey(PROPERTY);
    }

    /** Ends this build when its matrix is gone. One that is killed cannot do that itself. */
    public static void endWithMatrix(MavenSession session) {
        String id = session.getUserProperties().getProperty(PROPERTY);
        if (id != null && id.matches("\\d{1,18}") && BuildSession.of(session).isFirst(PROPERTY)) {
            Optional<ProcessHandle> matrix = ProcessHandle.of(Long.parseLong(id));
            Thread watch = new Thread(() -> watch(matrix), "kconfig-matrix-watch");
            watch.setDaemon(true);
            watch.start();
        }
    }

    private static void watch(Optional<ProcessHandle> matrix) {
        try {
            while (matrix.filter(ProcessHandle::isAlive).isPresent()) {
                Thread.sleep(WATCH_MILLIS);
            }
        } catch (InterruptedException e) {
            return;
        }
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(1);
    }
}
