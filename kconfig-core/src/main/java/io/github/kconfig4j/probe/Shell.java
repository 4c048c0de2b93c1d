package io.github.kconfig4j.probe;

import io.github.kconfig4j.probe.process.DenyingShell;
import io.github.kconfig4j.probe.process.ProcessShell;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** Runs the commands of a tree. It must be safe to call from several threads, unless the loader has one job. */
@FunctionalInterface
public interface Shell {
    /**
     * What a command did.
     *
     * @param exitStatus 0 for success
     * @param output its standard output
     * @param errors its standard error
     */
    record Result(int exitStatus, String output, String errors) {}

    /**
     * Runs a command to its end, with an empty standard input.
     *
     * @param command text for a POSIX shell
     * @param directory the working directory
     * @param environment the whole environment
     * @param timeout how long it may take
     * @throws IOException if there is no result; the load fails with the message, at the command's place
     */
    Result run(String command, Path directory, Map<String, String> environment, Duration timeout) throws IOException;

    /** Returns a shell that starts {@code program -c COMMAND}. The default is {@code of("sh")}. */
    static Shell of(String program) {
        return new ProcessShell(program);
    }

    /** Returns a shell that refuses every command. The probe cache is not consulted either. */
    static Shell denying() {
        return DenyingShell.INSTANCE;
    }
}
