package io.github.kconfig4j.probe;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import java.time.Duration;

/** One command that a load asked for, and what came of it. */
public final class Probe {
    /** Where a result came from. */
    public enum Origin {
        /** The command ran. */
        RAN,
        /** An identical toolchain probe ran earlier in the same load. */
        MERGED,
        /** The probe cache held it. */
        CACHED
    }

    private final String command;
    private final String call;
    private final Location location;
    private final Shell.Result result;
    private final Duration time;
    private final Origin origin;
    private final String expansion;

    /** Makes a record of a command. */
    public Probe(String command, String call, Location location, Shell.Result result, Duration time, Origin origin) {
        this(command, call, location, result, time, origin, result.output().strip());
    }

    private Probe(
            String command,
            String call,
            Location location,
            Shell.Result result,
            Duration time,
            Origin origin,
            String expansion) {
        this.expansion = expansion;
        this.command = command;
        this.call = call;
        this.location = location;
        this.result = result;
        this.time = time;
        this.origin = origin;
    }

    /** Returns the command, with its macros expanded. */
    public String command() {
        return Text.readable(command);
    }

    /** Returns the macro call that asked for it, as written, such as {@code $(cc-option -O2)}. */
    public String call() {
        return Text.readable(call);
    }

    /** Returns what that call expanded to, such as {@code y}. Of several commands in one call, only the last has it. */
    public String result() {
        return Text.readable(expansion);
    }

    /** Returns a copy with another {@link #result()}, which is at first the command's output. */
    public Probe withResult(String text) {
        return new Probe(command, call, location, result, time, origin, text);
    }

    /** Returns the place of that call. */
    public Location location() {
        return location;
    }

    /** Returns the exit status. For Linux's {@code if-success} idiom it is that of the command tested. */
    public int exitStatus() {
        return result.exitStatus();
    }

    /** Returns the standard output. */
    public String output() {
        return Text.readable(result.output());
    }

    /** Returns the standard error, with what Linux's {@code if-success} idiom would have thrown away. */
    public String errors() {
        return Text.readable(result.errors());
    }

    /** Returns how long the command ran in this load; zero if it did not. */
    public Duration time() {
        return time;
    }

    /** Returns where the result came from. */
    public Origin origin() {
        return origin;
    }

    @Override
    public String toString() {
        return location + ": " + command() + " (exit status " + exitStatus() + ")";
    }
}
