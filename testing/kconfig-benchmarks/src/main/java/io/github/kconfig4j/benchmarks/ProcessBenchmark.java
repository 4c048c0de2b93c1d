package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Whole processes on x86_64_defconfig. */
final class ProcessBenchmark {
    private static final String JOB = "--defconfig=" + Linux.X86_64_DEFCONFIG;

    private ProcessBenchmark() {}

    static void run(Bench bench) {
        bench.confDefconfig();
        String expected = Tools.read(bench.folder.resolve(".config"));
        double[][] times = Bench.inTurn(
                () -> checked(bench, expected, bench.linux.conf().toString(), "-s", JOB, "Kconfig"),
                () -> checked(bench, expected, Bench.LAUNCHER, "-s", "--dialect=linux", JOB),
                () -> checked(bench, expected, Bench.LAUNCHER, "-s", "--dialect=linux", "--probe-cache=cache", JOB),
                bench::kconfiglib);
        List<String> names = List.of("conf", "kconfig, no cache", "kconfig, probe cache warm", "Kconfiglib");
        IntStream.range(0, names.size()).forEach(i -> Bench.print(names.get(i), times[i], times[0], "conf"));
        System.out.println("smallest heap: "
                + bench.smallestHeap(bench.folder, bench.environment, "--probe-cache=cache", JOB) + " MB");
    }

    private static void checked(Bench bench, String expected, String... command) {
        Path config = Tools.write(bench.folder.resolve(".config"), "");
        bench.run(command);
        if (!Tools.read(config).equals(expected)) {
            throw new AssertionError(command[0] + " wrote another .config than conf, so its time does not count");
        }
    }
}
