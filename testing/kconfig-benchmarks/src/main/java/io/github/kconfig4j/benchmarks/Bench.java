package io.github.kconfig4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Linux 6.12 for x86, a scratch folder, and ways to time things. */
final class Bench {
    static final String LAUNCHER =
            Path.of("kconfig-cli/target/kconfig").toAbsolutePath().toString();
    private static final int ROUNDS = 5;

    final Linux linux = Linux.release("6.12");
    final Map<String, String> environment = linux.environment("x86", "gcc");
    final Path folder;

    Bench(Path folder) {
        this.folder = folder;
    }

    Configuration defconfig() {
        Kconfig kconfig = Kconfig.loader()
                .dialect(Dialect.LINUX)
                .environment(environment)
                .workingDirectory(folder)
                .load(Path.of("Kconfig"));
        return kconfig.resolve(Assignments.read(linux.tree().resolve(Linux.X86_64_DEFCONFIG)));
    }

    String run(String... command) {
        return Tools.succeed(folder, environment, List.of(command));
    }

    String conf(String mode) {
        return run(linux.conf().toString(), "-s", mode, "Kconfig");
    }

    void confDefconfig() {
        conf("--defconfig=" + Linux.X86_64_DEFCONFIG);
    }

    /** Runs Kconfiglib on a copy of the tree, since it does not know the keyword "modules". */
    String kconfiglib(String... rounds) {
        if (!Files.exists(folder.resolve("tree"))) {
            run("cp", "-r", linux.tree().toString(), "tree");
            Path modules = folder.resolve("tree/kernel/module/Kconfig");
            Tools.write(modules, Tools.read(modules).replace("\n\tmodules\n", "\n\toption modules\n"));
        }
        try (InputStream script = requireNonNull(Bench.class.getResourceAsStream("kconfiglib_times.py"))) {
            List<String> command = List.of(
                    "env",
                    "srctree=" + folder.resolve("tree"),
                    "/usr/bin/python3",
                    "-c",
                    new String(script.readAllBytes(), UTF_8),
                    Linux.X86_64_DEFCONFIG);
            return run(Stream.concat(command.stream(), Stream.of(rounds)).toArray(String[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs the jobs in turn, round after round, so that a drift in the machine's speed hits all alike. The first round is dropped. */
    static double[][] inTurn(Runnable... jobs) {
        return inTurn(() -> System.nanoTime() / 1e9, jobs);
    }

    /** The same, by a clock that counts seconds. */
    static double[][] inTurn(DoubleSupplier clock, Runnable... jobs) {
        double[][] times = new double[jobs.length][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            for (int job = 0; job < jobs.length; job++) {
                double start = clock.getAsDouble();
                jobs[job].run();
                times[job][Math.max(0, round)] = clock.getAsDouble() - start;
            }
        }
        return times;
    }

    static double seconds(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }

    static double[] each(double[] a, double[] b, DoubleBinaryOperator combine) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> combine.applyAsDouble(a[i], b[i]))
                .toArray();
    }

    static void print(String name, double[] times, double[] reference, String referenceName) {
        System.out.printf(
                "%-34s %6.2f s  %5.2f of %s%n",
                name, median(times), median(each(times, reference, (a, b) -> a / b)), referenceName);
    }

    /** Finds the smallest heap, to within a few percent, with which the launcher succeeds. */
    int smallestHeap(Path directory, Map<String, String> variables, String... arguments) {
        int fails = 4;
        int works = 1024;
        while (works - fails > Math.max(1, works / 25)) {
            int megabytes = (fails + works) / 2;
            List<String> command = Stream.concat(
                            Stream.of("env", "KCONFIG_JAVA_OPTS=-Xmx" + megabytes + "m", LAUNCHER, "-s"),
                            Stream.of(arguments))
                    .toList();
            if (Tools.run(directory, variables, "", command).status() == 0) {
                works = megabytes;
            } else {
                fails = megabytes;
            }
        }
        return works;
    }
}
