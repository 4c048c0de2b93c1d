package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** A command that was asked for, and whose result may still be on its way. */
public final class Job {
    /** What one run gave. Identical probes share it. */
    record Outcome(Shell.Result result, long nanos) {}

    public final String command;
    private final String call;
    private final Location location;
    private final Probe.Origin origin;
    private final Future<Outcome> outcome;
    boolean inOrder;
    boolean selfContained;

    Job(String command, String call, Location location, Probe.Origin origin, Future<Outcome> outcome) {
        this.command = command;
        this.call = call;
        this.location = location;
        this.origin = origin;
        this.outcome = outcome;
    }

    /** Waits for the result. */
    public Shell.Result await() throws IOException {
        return outcome().result;
    }

    boolean isDone() {
        return outcome.isDone();
    }

    Probe toProbe() throws IOException {
        return new Probe(
                command,
                call,
                location,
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
        return inOrder;
    }
}
