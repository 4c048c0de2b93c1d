package io.github.kconfig4j.maven.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.values.ModuleValues;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationOutputHandler;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** Runs Maven again and again, and ends every process that this started if the build is interrupted. */
final class MavenRuns implements AutoCloseable {

    private static final int ERROR_LINES = 6;
    private static final long WATCH_MILLIS = 250;
    private static final long PROGRESS_SECONDS = 30;
    private static final long GRACE_SECONDS = 20;

    /** {@code errors} are the first lines of the failure. */
    record Outcome(boolean passed, double seconds, List<String> errors, Path log) {
        boolean failsLike(Outcome other) {
            return gist().equals(other.gist());
        }

        private List<String> gist() {
            return errors.stream()
                    .limit(2)
                    .map(line -> line.replaceAll("[\\d.]+", ""))
                    .toList();
        }
    }

    /** The user has interrupted the build. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final MavenCommand command;
    private final Secrets secrets;
    private final Log log;
    private final List<String> goals;
    private final Set<ProcessHandle> strangers =
            ProcessHandle.current().descendants().collect(Collectors.toSet());

    /** The invoker ends only its shell, whose children then are no one's. So they are noted while they are still ours. */
    private final Set<ProcessHandle> started = ConcurrentHashMap.newKeySet();

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onExit = new Thread(this::stop);
    private volatile boolean stopping;

    MavenRuns(MavenCommand command, Log log, List<String> goals, Secrets secrets) {
        this.command = command;
        this.secrets = secrets;
        this.log = log;
        this.goals = goals;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Outcome run(ProjectCopies.Copy copy, Map<String, String> options, Path logFile) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.putAll(Map.of(
                ChildBuild.PROPERTY,
                Long.toString(ProcessHandle.current().pid()),
                ModuleValues.IGNORE_PERSONAL_PROPERTY,
                "true",
                "style.color",
                "never"));
        long start = System.nanoTime();
        List<Future<?>> timers = List.of(
                clock.scheduleWithFixedDelay(this::watch, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS),
                clock.scheduleAtFixedRate(
                        () -> log.info("  still building, after " + Math.round(secondsSince(start)) + " s"),
                        PROGRESS_SECONDS,
                        PROGRESS_SECONDS,
                        TimeUnit.SECONDS));
        try {
            int status = invoke(copy, all, logFile);
            Outcome outcome =
                    new Outcome(status == 0, secondsSince(start), status == 0 ? List.of() : errors(logFile), logFile);
            log.info(String.format(
                    Locale.ROOT, "  %s in %.1f s", outcome.passed ? "passed" : "failed", outcome.seconds));
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run Maven: " + e.getMessage(), e);
        } finally {
            timers.forEach(timer -> timer.cancel(false));
        }
    }

    private int invoke(ProjectCopies.Copy copy, Map<String, String> options, Path logFile) throws IOException {
        Files.createDirectories(requireNonNull(logFile.getParent()));
        try (PrintStream out = new PrintStream(Files.newOutputStream(logFile), true, UTF_8)) {
            InvocationOutputHandler toLog = line -> out.println(secrets.mask(copy.withOriginalPaths(line)));
            InvocationRequest request = command.request(copy, goals, options)
                    .setOutputHandler(toLog)
                    .setErrorHandler(toLog);
            InvocationResult result = stopping ? null : new DefaultInvoker().execute(request);
            Exception failure = result == null ? null : result.getExecutionException();
            if (result == null
                    || stopping
                    || Thread.currentThread().isInterrupted()
                    || (failure != null && failure.getCause() instanceof InterruptedException)) {
                stopping = true;
                kill();
                throw new Stopped();
            } else if (failure != null) {
                throw new IOException(failure.getMessage(), failure);
            }
            return result.getExitCode();
        } catch (MavenInvocationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Maven's own account of the failure if there is one, since an application under test may log errors too. */
    private static List<String> errors(Path logFile) {
        List<String> lines = new String(Disk.contentOf(logFile), UTF_8)
                .replaceAll("\u001b\\[[\\d;]*m", "")
                .lines()
                .toList();
        int results = lines.lastIndexOf("[INFO] Results:");
        int summary = lines.lastIndexOf("[INFO] BUILD FAILURE");
        boolean testsFailed = results >= 0
                && results < summary
                && lines.subList(results, Math.min(results + 4, summary)).stream()
                        .anyMatch(line -> line.startsWith("[ERROR]"));
        List<String> errors = lines.stream()
                .skip(testsFailed ? results : Math.max(0, summary))
                .filter(line -> line.startsWith("[ERROR]"))
                .map(line -> line.replaceFirst("^\\[ERROR] ?", "").replaceFirst("\\s*-> \\[Help 1]$", ""))
                .takeWhile(line -> !line.startsWith("To see the full stack trace"))
                .filter(line -> !line.isBlank())
                .limit(ERROR_LINES)
                .toList();
        return errors.isEmpty() ? lines.subList(Math.max(0, lines.size() - ERROR_LINES), lines.size()) : errors;
    }

    private void watch() {
        started.removeIf(process -> !process.isAlive());
        ProcessHandle.current()
                .descendants()
                .filter(process -> !strangers.contains(process))
                .forEach(started::add);
    }

    private void kill() {
        watch();
        List.copyOf(started).forEach(process -> process.descendants().forEach(started::add));
        started.forEach(ProcessHandle::destroyForcibly);
    }

    /** Holds the JVM until the goal has tidied up. */
    private void stop() {
        stopping = true;
        long start = System.nanoTime();
        try {
            do {
                kill();
            } while (!closed.await(WATCH_MILLIS, TimeUnit.MILLISECONDS) && secondsSince(start) < GRACE_SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        if (stopping) {
            kill();
        }
        clock.shutdownNow();
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and has just been told to end.
        }
    }
}
