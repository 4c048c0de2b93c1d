package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Hands scripts to the shell, from any thread, within the limit on all their output. */
final class Launcher {
    private static final int MAX_TOTAL_OUTPUT = 32 << 20;

    /** Begins each script. Unlike the environment, it carries any character in any locale. */
    final String exports;

    private final Runner.Settings settings;
    private final Toolchains toolchains;
    private final Queue<String> running = new ConcurrentLinkedQueue<>();
    private final AtomicLong totalOutput = new AtomicLong();

    Launcher(Runner.Settings settings, Toolchains toolchains, Map<String, String> variables) {
        this.settings = settings;
        this.toolchains = toolchains;
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> each : variables.entrySet()) {
            text.append("export " + each.getKey() + "=" + ShellLine.quote(each.getValue()) + "; ");
        }
        exports = text.toString();
    }

    /** Runs all the commands of one probe. */
    Job.Outcome attempt(String call, Check.Body body) throws IOException {
        long start = System.nanoTime();
        Attempt attempt = new Attempt(call);
        Shell.Result result = body.ask(attempt);
        return new Job.Outcome(result, System.nanoTime() - start, attempt.warnings, attempt.lasting);
    }

    Shell.Result run(String script, String call) throws IOException {
        running.add(call);
        try {
            Shell.Result result = settings.shell()
                    .run(exports + script, settings.directory(), settings.environment(), settings.timeout());
            if (totalOutput.addAndGet(
                            (long) result.output().length() + result.errors().length())
                    > MAX_TOTAL_OUTPUT) {
                throw new IOException("the output of all commands is larger than the limit of 32 MiB");
            }
            return result;
        } finally {
            running.remove(call);
        }
    }

    @Nullable
    String longestRunning() {
        return running.peek();
    }

    private final class Attempt implements Check.Steps {
        private final String call;
        private final List<Check.Trouble> warnings = new ArrayList<>();
        private boolean lasting = true;

        Attempt(String call) {
            this.call = call;
        }

        @Override
        public Shell.Result run(String script) throws IOException {
            Shell.Result result = Launcher.this.run(script, call);
            lasting &= result.exitStatus() < 126
                    && Check.shortage(script, result) == null
                    && !result.errors().contains("Permission denied")
                    && !result.errors().contains("Read-only file system");
            return result;
        }

        @Override
        public Shell.Result control(String script) throws IOException {
            Shell.Result result = toolchains.control(exports + script, () -> Launcher.this.run(script, call));
            lasting &= result.exitStatus() == 0;
            return result;
        }

        @Override
        public void warn(Check.Trouble trouble) {
            warnings.add(trouble);
        }
    }
}
