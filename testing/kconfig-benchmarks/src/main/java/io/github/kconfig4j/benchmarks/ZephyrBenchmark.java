package io.github.kconfig4j.benchmarks;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Repeats the call of kconfig.py that a trace of Zephyr's CMake shows, and the same call of ours. */
final class ZephyrBenchmark {
    private static final Pattern CALL = Pattern.compile(
            "execute_process\\(COMMAND \\S+ -E env (.*) (\\S+) (\\S+/kconfig\\.py .*) WORKING_DIRECTORY (\\S+)");

    private ZephyrBenchmark() {}

    static void run() {
        String trace = System.getenv("ZEPHYR_TRACE");
        Matcher call = CALL.matcher(trace == null ? "" : Tools.read(Path.of(trace)));
        if (!call.find()) {
            System.out.println(
                    "skipped: ZEPHYR_TRACE names no trace with a call of kconfig.py; see docs/performance.md");
            return;
        }
        Runnable theirs = job(call, requireNonNull(call.group(2)));
        Runnable ours = job(call, Bench.LAUNCHER + " --in-place-of");
        Path config = Path.of(requireNonNull(call.group(1)).replaceFirst(".*KCONFIG_CONFIG=([^; ]+).*", "$1"));
        theirs.run();
        String expected = Tools.read(config);
        Tools.write(config, "");
        ours.run();
        if (!Tools.read(config).equals(expected)) {
            throw new AssertionError("we wrote another .config than kconfig.py, so the time does not count");
        }
        double[][] times = Bench.inTurn(theirs, ours);
        Bench.print("kconfig.py", times[0], times[0], "kconfig.py");
        Bench.print("kconfig", times[1], times[0], "kconfig.py");
    }

    private static Runnable job(Matcher call, String program) {
        String line = "env -u PYTHONDONTWRITEBYTECODE " + call.group(1) + " " + program + " " + call.group(3);
        Path folder = Path.of(requireNonNull(call.group(4)));
        return () -> Tools.succeed(folder, line.split("[ ;]+", -1));
    }
}
