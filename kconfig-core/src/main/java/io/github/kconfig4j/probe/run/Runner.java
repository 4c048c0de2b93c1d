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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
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
    private final Map<String, Future<Job.Outcome>> probesByKey = new HashMap<>();
    private final Map<Path, String> toolStamps = new HashMap<>();
    private final Set<String> tools = new HashSet<>();
    private @Nullable ProbeCache cache;
    private @Nullable ExecutorService pool;
    private @Nullable Fingerprints fingerprints;
    private FileLookup files;
    private int settled;
    private final AtomicInteger effects = new AtomicInteger();

    public Runner(Settings settings) {
        this.settings = settings;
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
        boolean denied = settings.shell instanceof DenyingShell;
        Footprint footprint = denied ? null : new Footprint(command, tools, settings.environment, files);
        if (footprint != null && footprint.kind == Footprint.Kind.PROBE) {
            // Within one load only an effect can change a tool or file, and that forgets all probes anyway.
            Job probe = startProbe(
                    command,
                    script,
                    call,
                    location,
                    settings.cache == null ? script : fingerprints().of(script, footprint));
            probe.selfContained = footprint.isSelfContained(command);
            for (Path tool : probe.selfContained ? footprint.inputs : Set.<Path>of()) {
                toolStamps.computeIfAbsent(tool, Fingerprints::stamp);
            }
            return probe;
        }
        boolean effect = footprint == null || footprint.kind == Footprint.Kind.EFFECT;
        boolean overlaps =
                footprint != null && effect && !footprint.mayReachToolchain(command) && awaitAllButSelfContained();
        if (effect && !overlaps) {
            awaitAll();
            toolStamps.clear();
            beforeEffect.run();
        }
        FutureTask<Job.Outcome> task =
                new FutureTask<>(() -> overlaps ? runBesideProbes(script, call) : run(script, call));
        task.run();
        if (effect) {
            effects.incrementAndGet();
            files = new FileLookup(settings.directory, settings.environment);
            fingerprints = null;
            probesByKey.clear();
        }
        Job job = log(new Job(command, call, location, Probe.Origin.RAN, task));
        job.inOrder = true;
        return job;
    }

    /** Logs a question that the JVM answered itself. */
    public void record(String command, String call, Location location, Shell.Result result, long nanos) {
        log(new Job(
                command,
                call,
                location,
                Probe.Origin.RAN,
                CompletableFuture.completedFuture(new Job.Outcome(result, nanos))));
    }

    private Job startProbe(String command, String script, String call, Location location, String key) {
        Future<Job.Outcome> earlier = probesByKey.get(key);
        if (earlier != null) {
            return log(new Job(command, call, location, Probe.Origin.MERGED, earlier));
        }
        if (cache == null && settings.cache != null) {
            cache = new ProbeCache(settings.cache);
        }
        ProbeCache store = cache;
        Shell.Result cached = store == null ? null : store.get(key);
        if (cached != null) {
            return log(new Job(
                    command,
                    call,
                    location,
                    Probe.Origin.CACHED,
                    CompletableFuture.completedFuture(new Job.Outcome(cached, 0))));
        }
        FutureTask<Job.Outcome> task = new FutureTask<>(() -> {
            Job.Outcome outcome = run(script, call);
            if (store != null) {
                store.put(key, outcome.result());
            }
            return outcome;
        });
        probesByKey.put(key, task);
        if (settings.jobs == 1) {
            task.run();
        } else {
            if (pool == null) {
                pool = Executors.newFixedThreadPool(settings.jobs, new Daemons("kconfig-probe"));
            }
            pool.execute(task);
        }
        return log(new Job(command, call, location, Probe.Origin.RAN, task));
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

    private Job log(Job job) {
        jobs.add(job);
        return job;
    }

    /** Returns whether self-contained probes are still under way. They share no file with a command like {@code date}. */
    private boolean awaitAllButSelfContained() {
        boolean busy = false;
        for (Job job : jobs.subList(settled, jobs.size())) {
            if (job.selfContained) {
                busy |= !job.isDone();
            } else {
                await(job);
            }
        }
        return busy;
    }

    private Job.Outcome runBesideProbes(String script, String call) throws IOException {
        Job.Outcome outcome = run(script, call);
        for (Map.Entry<Path, String> tool : toolStamps.entrySet()) {
            if (!Fingerprints.stamp(tool.getKey()).equals(tool.getValue())) {
                throw new IOException(
                        "it changed " + tool.getKey() + " while earlier probes were using it; set jobs to 1");
            }
        }
        return outcome;
    }

    private static void await(Job job) {
        try {
            job.await();
        } catch (IOException reportedByWhoeverAskedForIt) {
            // This only keeps the order.
        }
    }

    private void awaitAll() {
        for (; settled < jobs.size(); settled++) {
            await(jobs.get(settled));
        }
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
        if (pool != null) {
            pool.shutdownNow();
            try {
                pool.awaitTermination(5, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        if (cache != null) {
            cache.save();
        }
    }
}
