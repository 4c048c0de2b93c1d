package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs one load's commands so that the results are those of running them in order. Toolchain probes go to other threads
 * or come from the cache; a command that may have an effect waits for all those that it could collide with.
 */
public final class Runner implements AutoCloseable {
    /** How commands are run. */
    public record Settings(
            Shell shell,
            Path directory,
            Map<String, String> environment,
            Duration timeout,
            int jobs,
            @Nullable Path cache) {}

    private static final int MAX_TOTAL_OUTPUT = 32 << 20;

    private final Settings settings;
    private final Queue<String> running = new ConcurrentLinkedQueue<>();
    private final AtomicLong totalOutput = new AtomicLong();
    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, Job> probesByKey = new HashMap<>();
    private final Set<String> tools = new HashSet<>();
    private final AtomicInteger effects = new AtomicInteger();
    private final Barrier barrier = new Barrier();
    private final ProbePool pool;
    private @Nullable ProbeCache cache;
    private @Nullable Fingerprints fingerprints;
    private FileLookup files;

    public Runner(Settings settings) {
        this.settings = settings;
        pool = new ProbePool(settings.jobs);
        files = new FileLookup(settings.directory, settings.environment);
    }

    /** Declares the value of CC or the like: the commands that name it can be probes. */
    public void addTool(String commandLine) {
        for (ShellWords.Simple simple : new ShellWords(commandLine, Map.of()).commands) {
            // Up to the first flag, so that both words of "ccache gcc" count.
            for (String word : simple.words()) {
                if (word.startsWith("-")) {
                    break;
                } else if (!word.equals("env")
                        && !word.equals("sh")
                        && Programs.assignedName(word) == null
                        && tools.add(word)) {
                    fingerprints = null;
                }
            }
        }
    }

    /** Counts the commands so far that may have changed a file. Any thread may ask. */
    public int effects() {
        return effects.get();
    }

    /** Starts {@code script}, which is {@code command} or has the same result. {@code beforeEffect} may throw for an earlier failure. */
    public Job start(String command, String script, String call, Location location, Runnable beforeEffect) {
        Job.Request request = new Job.Request(command, call, location);
        Footprint footprint = settings.shell instanceof DenyingShell
                ? null
                : new Footprint(command, tools, settings.environment, files);
        Job job;
        if (footprint == null || footprint.kind == Footprint.Kind.EFFECT) {
            job = runEffect(request, script, footprint == null || footprint.mayReachToolchain(command), beforeEffect);
        } else if (footprint.kind == Footprint.Kind.READER) {
            job = Job.runNow(request, () -> run(script, call));
        } else {
            job = startProbe(request, script, footprint);
            barrier.add(job, footprint);
        }
        jobs.add(job);
        return job;
    }

    /** Logs a question that the JVM answered itself. */
    public void record(String command, String call, Location location, Shell.Result result, long nanos) {
        jobs.add(Job.known(new Job.Request(command, call, location), Probe.Origin.RAN, new Job.Outcome(result, nanos)));
    }

    private Job runEffect(Job.Request request, String script, boolean mayReachToolchain, Runnable beforeEffect) {
        boolean besideProbes = !mayReachToolchain && barrier.awaitAllButSelfContained();
        if (!besideProbes) {
            barrier.awaitAll();
            beforeEffect.run();
        }
        Job job = Job.runNow(request, () -> {
            Job.Outcome outcome = run(script, request.call());
            barrier.checkToolsUnchanged();
            return outcome;
        });
        effects.incrementAndGet();
        files = new FileLookup(settings.directory, settings.environment);
        fingerprints = null;
        probesByKey.clear();
        return job;
    }

    private Job startProbe(Job.Request request, String script, Footprint footprint) {
        // Within one load only an effect can change a tool or file, and that forgets all probes anyway.
        String key = settings.cache == null ? script : fingerprints().of(script, footprint);
        Job earlier = probesByKey.get(key);
        if (earlier != null) {
            return earlier.sharedWith(request);
        }
        if (cache == null && settings.cache != null) {
            cache = new ProbeCache(settings.cache);
        }
        ProbeCache store = cache;
        Shell.Result cached = store == null ? null : store.get(key);
        if (cached != null) {
            return Job.known(request, Probe.Origin.CACHED, new Job.Outcome(cached, 0));
        }
        Job job = Job.start(request, pool, () -> {
            Job.Outcome outcome = run(script, request.call());
            if (store != null) {
                store.put(key, outcome.result());
            }
            return outcome;
        });
        probesByKey.put(key, job);
        return job;
    }

    private Fingerprints fingerprints() {
        if (fingerprints == null) {
            fingerprints = new Fingerprints(settings.directory, settings.environment, tools, files, this::versionOf);
        }
        return fingerprints;
    }

    private String versionOf(String program) {
        try {
            return run("'" + program.replace("'", "'\\''") + "' --version", program)
                    .result()
                    .output();
        } catch (IOException e) {
            return "unknown at " + System.nanoTime();
        }
    }

    private Job.Outcome run(String script, String call) throws IOException {
        long start = System.nanoTime();
        running.add(call);
        try {
            Shell.Result result =
                    settings.shell.run(script, settings.directory, settings.environment, settings.timeout);
            if (totalOutput.addAndGet(
                            (long) result.output().length() + result.errors().length())
                    > MAX_TOTAL_OUTPUT) {
                throw new IOException("the output of all commands is larger than the limit of 32 MiB");
            }
            return new Job.Outcome(result, System.nanoTime() - start);
        } finally {
            running.remove(call);
        }
    }

    /** Returns the call that has been running longest, if any. Any thread may ask. */
    public @Nullable String running() {
        return running.peek();
    }

    /** Waits for all commands, and returns those that gave a result, in the order asked. */
    public List<Probe> probes() {
        List<Probe> probes = new ArrayList<>();
        for (Job job : jobs) {
            try {
                probes.add(job.toProbe());
            } catch (IOException reportedByWhoeverAskedForIt) {
                // There is no result to log.
            }
        }
        return List.copyOf(probes);
    }

    /** Ends what still runs, so that a failed load leaves no process behind, and saves the cache. */
    @Override
    public void close() {
        pool.close();
        if (cache != null) {
            cache.save();
        }
    }
}
