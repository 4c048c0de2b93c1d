package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** A command that was asked for, and whose result may still be on its way. */
public final class Job {
    /** What one run gave. Identical probes share it. */
    record Outcome(Shell.Result result, long nanos) {}

    /** A command, with the macro call that asked for it. */
    record Request(String command, String call, Location location) {}

    public final String command;
    private final Request request;
    private final Probe.Origin origin;
    private final FutureTask<Outcome> outcome;

    /** Null if the command is not left to another thread. */
    private final @Nullable ProbePool pool;

    private Job(Request request, Probe.Origin origin, FutureTask<Outcome> outcome, @Nullable ProbePool pool) {
        command = request.command;
        this.request = request;
        this.origin = origin;
        this.outcome = outcome;
        this.pool = pool;
    }

    static Job runNow(Request request, Callable<Outcome> work) {
        return new Job(request, Probe.Origin.RAN, done(work), null);
    }

    static Job known(Request request, Probe.Origin origin, Outcome outcome) {
        return new Job(request, origin, done(() -> outcome), null);
    }

    static Job start(Request request, ProbePool pool, Callable<Outcome> work) {
        FutureTask<Outcome> task = new FutureTask<>(work);
        pool.start(task);
        return new Job(request, Probe.Origin.RAN, task, pool);
    }

    private static FutureTask<Outcome> done(Callable<Outcome> work) {
        FutureTask<Outcome> task = new FutureTask<>(work);
        task.run();
        return task;
    }

    Job sharedWith(Request same) {
        return new Job(same, Probe.Origin.MERGED, outcome, pool);
    }

    /** Waits for the result. */
    public Shell.Result await() throws IOException {
        hurry();
        return outcome().result;
    }

    void hurry() {
        if (pool != null && !isDone()) {
            pool.hurry(outcome);
        }
    }

    boolean isDone() {
        return outcome.isDone();
    }

    Probe toProbe() throws IOException {
        return new Probe(
                command,
                request.call,
                request.location,
                await(),
                Duration.ofNanos(origin == Probe.Origin.RAN ? outcome().nanos : 0),
                origin);
    }

    private Outcome outcome() throws IOException {
        try {
            return outcome.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw new IOException(String.valueOf(e.getCause()), e);
        }
    }

    /** Whether it ran, in order, before the runner returned it. */
    public boolean hasRun() {
        return pool == null && origin == Probe.Origin.RAN;
    }
}
