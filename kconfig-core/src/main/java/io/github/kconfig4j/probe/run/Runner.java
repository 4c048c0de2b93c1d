package io.github.kconfig4j.probe.run;

import static java.util.Objects.requireNonNullElse;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.process.DenyingShell;
import io.github.kconfig4j.probe.process.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one load's commands. Probes go to other threads or come from the cache. Any other command runs at once, and
 * nothing later starts before it ends.
 */
public final class Runner implements AutoCloseable {
    /** How commands are run. {@code scripts} are those that the user declared probes. */
    public record Settings(
            Shell shell,
            Path directory,
            Path sourceTree,
            Map<String, String> environment,
            Duration timeout,
            int jobs,
            @Nullable Path cache,
            List<Path> scripts) {}

    private final Settings settings;
    private final Toolchains toolchains;
    private final Surroundings surroundings;
    private final ProbePool pool;
    private final Launcher launcher;
    private final AtomicInteger effects = new AtomicInteger();
    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, Job> probesByScript;
    private final Map<List<String>, Tool> tools = new HashMap<>();
    private final Map<Tool, List<Path>> programs = new HashMap<>();

    /** The probes that may still run, with the programs that they start. */
    private final Map<Job, List<Path>> underWay = new HashMap<>();

    private @Nullable ProbeCache cache;
    private boolean portable = true;

    /** The environment, with the variables that the launcher adds. */
    private final Map<String, String> variables;

    public Runner(Settings settings) {
        this(settings, new Toolchains(settings), new HashMap<>(), settings.jobs, Map.of());
    }

    private Runner(
            Settings settings,
            Toolchains toolchains,
            Map<String, Job> probesByScript,
            int threads,
            Map<String, String> added) {
        this.settings = settings;
        this.toolchains = toolchains;
        this.probesByScript = probesByScript;
        surroundings = toolchains.surroundings;
        pool = new ProbePool(threads);
        variables = new HashMap<>(settings.environment);
        variables.putAll(added);
        launcher = new Launcher(settings, toolchains, added);
    }

    /**
     * Returns a runner for commands after the load, which shares what this one has learned. Only one of them may run
     * commands at a time.
     */
    public Runner withVariables(Map<String, String> added) {
        Runner later = new Runner(settings, toolchains, probesByScript, 1, added);
        later.tools.putAll(tools);
        toolchains.doubt();
        return later;
    }

    /** Returns the words that a shell makes of the text, or null if it is not that plain. */
    public @Nullable List<String> words(String text) {
        return ShellLine.words(text, variables);
    }

    /** Declares the value of CC or the like: the commands that name it can be probes. */
    public void addTool(String variable, String value) {
        List<String> words = words(value);
        // Where one program is both the compiler and the linker, a compiler's identity says more.
        if (words != null && !words.isEmpty() && (!tools.containsKey(words) || variable.equals("CC"))) {
            tools.put(words, new Tool(variable, value, ""));
        }
    }

    /** Returns whether text, blanks and all, is the name of a program. */
    public boolean isProgram(String name) {
        return !surroundings.programs(name).isEmpty();
    }

    /** Counts the commands so far that may have changed a file. Any thread may ask. */
    public int effects() {
        return effects.get();
    }

    /** Returns whether every answer so far would be the same in another working directory. */
    public boolean isPortable() {
        return portable;
    }

    /** Notes that the load used something that may depend on its folder. */
    public void pin() {
        portable = false;
    }

    /**
     * Starts a tree's own command. {@code script} has the same result as the request's text. {@code beforeOther} runs
     * first if the command is no probe, and may throw for an earlier failure.
     */
    public Job start(Job.Request request, String script, Runnable beforeOther) {
        if (settings.shell instanceof Replay replay) {
            return recall(request, replay);
        }

        Pipeline pipeline = settings.shell instanceof DenyingShell
                ? null
                : Pipeline.of(request.command(), variables, tools, surroundings);
        if (pipeline == null) {
            beforeOther.run();
            return log(runOther(request, script));
        }
        List<Path> started = new ArrayList<>(pipeline.runsScript ? surroundings.scripts() : Set.of());
        for (Tool tool : pipeline.tools) {
            started.addAll(programsOf(tool));
            portable = portable && surroundings.isPortable(wordsOf(tool));
        }
        portable &= !pipeline.runsScript;
        List<Toolchains.Identity> identities = pipeline.reach == Reach.TOOLCHAIN ? identify(pipeline) : null;
        Job job = startProbe(request, script, identities, steps -> {
            Shell.Result result = steps.run(script);
            for (Tool tool : identities == null ? Set.<Tool>of() : pipeline.tools) {
                steps.control(tool.control(pipeline.links));
            }
            return result;
        });
        underWay.put(job, started);
        return log(job);
    }

    /** Starts a predefined probe. */
    public Job start(Job.Request request, Check check) {
        if (settings.shell instanceof Replay replay) {
            return recall(request, replay);
        }

        List<String> tool = wordsOf(check.tool());
        Reach reach = check.reach().or(Reach.ofFlags(words(check.flags())));
        portable = portable && reach != Reach.FOLDER && surroundings.isPortable(tool);
        Toolchains.Identity identity = reach == Reach.TOOLCHAIN && tool != null && Surroundings.asksOnlyToolchain(tool)
                ? identify(check.tool())
                : null;
        return log(startProbe(request, check.command(), identity == null ? null : List.of(identity), check.body()));
    }

    /** Returns what answers in place of all commands and functions, if anything does. */
    public @Nullable Replay replay() {
        return settings.shell instanceof Replay replay ? replay : null;
    }

    private Job recall(Job.Request request, Replay replay) {
        return log(Job.known(request, Probe.Origin.RAN, replay.answer(launcher.exports + request.command()), 0));
    }

    /** Logs a question that the JVM answered itself. */
    public void record(String command, String call, Location location, Shell.Result result, long nanos) {
        log(Job.known(new Job.Request(command, call, location), Probe.Origin.RAN, result, nanos));
    }

    /** Logs a question that is still open. The caller runs what this returns once the {@code result} is known. */
    public Runnable recordOpen(Job.Request request, Supplier<Shell.Result> result) {
        long start = System.nanoTime();
        FutureTask<Job.Outcome> task =
                new FutureTask<>(() -> new Job.Outcome(result.get(), System.nanoTime() - start, List.of(), true));
        log(new Job(request, Probe.Origin.RAN, task, null));
        return task;
    }

    /** Returns the command that was asked for last. */
    public @Nullable Job last() {
        return jobs.isEmpty() ? null : jobs.get(jobs.size() - 1);
    }

    private Job log(Job job) {
        jobs.add(job);
        return job;
    }

    private Job runOther(Job.Request request, String script) {
        Job job = new Job(
                request,
                Probe.Origin.RAN,
                Job.done(() -> {
                    Snapshot inUse = new Snapshot(programsStillInUse());
                    Job.Outcome outcome = launcher.attempt(request.call(), steps -> steps.run(script));
                    Path changed = inUse.changed();
                    if (changed != null) {
                        throw new IOException(
                                "it changed " + changed + " while earlier probes were using it; set jobs to 1");
                    }
                    return outcome;
                }),
                null);
        portable = false;
        effects.incrementAndGet();
        toolchains.doubt();
        probesByScript.clear();
        programs.clear();
        return job;
    }

    /** Waits only for the probes of a tool that lies in the working directory, since the tree may well rebuild that. */
    private Set<Path> programsStillInUse() throws IOException {
        Set<Path> inUse = new LinkedHashSet<>();
        underWay.keySet().removeIf(Job::isDone);
        for (Map.Entry<Job, List<Path>> probe : underWay.entrySet()) {
            for (Path program : probe.getValue()) {
                if (program.startsWith(settings.directory)
                        && !surroundings.scripts().contains(program)) {
                    probe.getKey().await();
                }
            }
            inUse.addAll(probe.getKey().isDone() ? List.of() : probe.getValue());
        }
        return inUse;
    }

    /** With no {@code identities} the result is not cached. */
    private Job startProbe(
            Job.Request request, String script, @Nullable List<Toolchains.Identity> identities, Check.Body body) {
        Job earlier = probesByScript.get(launcher.exports + script);
        if (earlier != null) {
            return earlier.sharedWith(request);
        }
        if (identities != null && cache == null && settings.cache != null) {
            cache = new ProbeCache(settings.cache);
        }
        ProbeCache store = identities == null ? null : cache;
        List<Toolchains.Identity> parts = requireNonNullElse(identities, List.of());
        String key = store == null ? "" : key(script, parts);
        Shell.Result cached = store == null ? null : store.get(key);
        if (cached != null) {
            return Job.known(request, Probe.Origin.CACHED, cached, 0);
        }
        FutureTask<Job.Outcome> task = new FutureTask<>(() -> {
            Job.Outcome outcome = launcher.attempt(request.call(), body);
            if (store != null
                    && outcome.lasting()
                    && parts.stream().allMatch(part -> part.files().changed() == null)) {
                store.put(key, outcome.result());
            }
            return outcome;
        });
        pool.start(task);
        Job job = new Job(request, Probe.Origin.RAN, task, pool);
        if (!Thread.currentThread().isInterrupted()) {
            probesByScript.put(launcher.exports + script, job);
        }
        return job;
    }

    private String key(String script, List<Toolchains.Identity> identities) {
        StringBuilder text = new StringBuilder(script);
        for (String name : ShellLine.variables(script)) {
            text.append('\0').append(variables.get(name));
        }
        for (Toolchains.Identity identity : identities) {
            text.append('\0').append(identity.digest());
        }
        return ProbeCache.digest(text);
    }

    private @Nullable List<Toolchains.Identity> identify(Pipeline pipeline) {
        if (settings.cache == null) {
            return null;
        }
        List<Toolchains.Identity> identities = new ArrayList<>();
        if (pipeline.runsScript) {
            Toolchains.Identity scripts = toolchains.identifyScripts();
            if (scripts == null) {
                return null;
            }
            Snapshot handedOver = new Snapshot(pipeline.programs);
            identities.add(scripts);
            identities.add(new Toolchains.Identity(handedOver.toString(), handedOver));
            // A script that is handed no tool finds it by the environment.
            for (Tool tool : pipeline.tools.isEmpty() ? tools.values() : List.<Tool>of()) {
                if (isProgram(requireNonNullElse(wordsOf(tool), List.of("")).get(0))) {
                    pipeline.tools.add(tool);
                }
            }
        }
        for (Tool tool : pipeline.tools) {
            Toolchains.Identity identity = identify(tool);
            if (identity == null) {
                return null;
            }
            identities.add(identity);
        }
        return identities;
    }

    private Toolchains.@Nullable Identity identify(Tool tool) {
        if (settings.cache == null || settings.shell instanceof DenyingShell) {
            return null;
        }
        String question = tool.identityQuestion();
        return toolchains.identify(
                launcher.exports + question,
                requireNonNullElse(wordsOf(tool), List.of()),
                () -> launcher.run(question, tool.program()));
    }

    private @Nullable List<String> wordsOf(Tool tool) {
        return words(tool.program() + " " + tool.flags());
    }

    private List<Path> programsOf(Tool tool) {
        return programs.computeIfAbsent(
                tool, unused -> surroundings.programs(requireNonNullElse(wordsOf(tool), List.<String>of())));
    }

    /** Returns the call that has been running longest, if any. Any thread may ask. */
    public @Nullable String running() {
        return launcher.longestRunning();
    }

    /** Waits for all commands, and returns those that gave a result, in the order asked. */
    public List<Probe> probes() {
        List<Probe> probes = new ArrayList<>();
        for (Job job : jobs) {
            try {
                probes.add(job.toProbe(launcher.exports));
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
            cache = null;
        }
    }
}
