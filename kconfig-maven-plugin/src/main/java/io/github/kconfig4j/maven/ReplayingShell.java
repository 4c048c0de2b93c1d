package io.github.kconfig4j.maven;

import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.maven.project.MavenProject;

/** Hands the results of check-compiler's commands to the next goal of the same build, so that none runs twice. */
final class ReplayingShell implements Shell {
    private static final String CONTEXT_KEY = ReplayingShell.class.getName();

    private record Key(String command, Path directory, Map<String, String> environment) {}

    private final Shell real;
    private final boolean recording;
    private final Map<Key, Queue<Result>> results;

    private ReplayingShell(Shell real, boolean recording, Map<Key, Queue<Result>> results) {
        this.real = real;
        this.recording = recording;
        this.results = results;
    }

    static Shell recording(MavenProject project, Shell real) {
        ReplayingShell shell = new ReplayingShell(real, true, new ConcurrentHashMap<>());
        project.setContextValue(CONTEXT_KEY, shell);
        return shell;
    }

    /** Each recorded result serves once, in the order recorded. */
    static Shell replaying(MavenProject project, Shell real) {
        return project.getContextValue(CONTEXT_KEY) instanceof ReplayingShell recorded
                ? new ReplayingShell(real, false, recorded.results)
                : real;
    }

    @Override
    public Result run(String command, Path directory, Map<String, String> environment, Duration timeout)
            throws IOException {
        Queue<Result> earlier = results.computeIfAbsent(
                new Key(command, directory, environment), unused -> new ConcurrentLinkedQueue<>());
        Result result = recording ? null : earlier.poll();
        result = result != null ? result : real.run(command, directory, environment, timeout);
        if (recording) {
            earlier.add(result);
        }
        return result;
    }
}
