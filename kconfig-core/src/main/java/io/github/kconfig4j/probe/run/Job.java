package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A command that was asked for, and whose result may still be on its way. */
public final class Job {
    /** What one run gave. Identical probes share it. It is {@code lasting} if nothing passing, like a full disk, had a part in it. */
    record Outcome(Shell.Result result, long nanos, List<Check.Trouble> warnings, boolean lasting) {}

    /** A command, with the macro call that asked for it. */
    public record Request(String command, String call, Location location) {}

    public final String command;

    /** Gives what the call expanded to, for the log. */
    public @Nullable Supplier<String> expansion;

    private final Request request;
    private final Probe.Origin origin;
    private final FutureTask<Outcome> outcome;

    /** Null if the command is not left to another thread. */
    private final @Nullable ProbePool pool;

    Job(Request request, Probe.Origin origin, FutureTask<Outcome> outcome, @Nullable ProbePool pool) {
        command = request.command;
        this.request = request;
        this.origin = origin;
        this.outcome = outcome;
        this.pool = pool;
    }

    static Job known(Request request, Probe.Origin origin, Shell.Result result, long nanos) {
        return new Job(request, origin, done(() -> new Outcome(result, nanos, List.of(), true)), null);
    }

    static <T> FutureTask<T> done(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        task.run();
        return task;
    }

    Job sharedWith(Request same) {
        return new Job(same, Probe.Origin.MERGED, outcome, pool);
    }

    /** Waits for the result. */
    public Shell.Result await() throws IOException {
        if (pool != null && !isDone()) {
            pool.hurry(outcome);
        }
        return await(outcome).result;
    }

    public List<Check.Trouble> warnings() throws IOException {
        return await(outcome).warnings;
    }

    boolean isDone() {
        return outcome.isDone();
    }

    Probe toProbe(String exports) throws IOException {
        Duration time = Duration.ofNanos(origin == Probe.Origin.RAN ? await(outcome).nanos : 0);
        Probe probe = new Probe(exports + command, request.call, request.location, await(), time, origin);
        return expansion == null ? probe : probe.withResult(expansion.get());
    }

    static <T> T await(FutureTask<T> task) throws IOException {
        try {
            return task.get();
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
