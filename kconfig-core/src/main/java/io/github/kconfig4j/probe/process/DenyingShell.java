package io.github.kconfig4j.probe.process;

import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** Refuses every command. */
public enum DenyingShell implements Shell {
    INSTANCE;

    @Override
    public Result run(String command, Path directory, Map<String, String> environment, Duration timeout)
            throws IOException {
        throw new IOException("running commands is turned off");
    }
}
