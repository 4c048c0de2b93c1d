package io.github.kconfig4j.maven.inspect;

import io.github.kconfig4j.probe.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Asks the tools for their versions. One that is missing is no fault: a pure Java project needs none. */
record Toolchain(Shell shell, Path directory, Map<String, String> environment, Duration timeout) {
    List<String> describe() {
        return List.of(
                "C compiler    " + version("CC", "cc"),
                "C++ compiler  " + version("CXX", "c++"),
                "Linker        " + version("LD", "ld"),
                "JDK           " + System.getProperty("java.vendor") + " " + Runtime.version());
    }

    private String version(String variable, String usual) {
        String tool =
                environment.getOrDefault(variable, "").isBlank() ? usual : environment.getOrDefault(variable, usual);
        // A path with a blank is one word, as in the probes.
        String call = tool.contains(" ") && new File(tool).isFile() ? "'" + tool.replace("'", "'\\''") + "'" : tool;
        try {
            // Apple's linker knows only -v.
            Shell.Result result =
                    shell.run(call + " --version 2>/dev/null || " + call + " -v 2>&1", directory, environment, timeout);
            return tool + ": "
                    + (result.exitStatus() == 0
                            ? result.output().lines().findFirst().orElse("no version")
                            : "not found");
        } catch (IOException e) {
            return tool + ": not asked, since commands cannot be run";
        }
    }
}
