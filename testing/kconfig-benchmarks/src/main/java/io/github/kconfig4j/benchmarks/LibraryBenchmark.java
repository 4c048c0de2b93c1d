package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Linux;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** With the tree loaded: read x86_64_defconfig, resolve it and render .config. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(1)
public class LibraryBenchmark {
    private final Bench bench =
            new Bench(Path.of("testing/kconfig-benchmarks/target").toAbsolutePath());
    private final Kconfig kconfig = bench.defconfig().kconfig();

    @Benchmark
    public byte[] resolveAndRender() {
        return kconfig.resolve(Assignments.read(bench.linux.tree().resolve(Linux.X86_64_DEFCONFIG)))
                .render(Format.DOT_CONFIG);
    }

    static void run(Bench bench) throws RunnerException {
        double ours = new Runner(new OptionsBuilder()
                        .include("LibraryBenchmark")
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        double theirs = Double.parseDouble(
                bench.kconfiglib("15").lines().reduce((first, last) -> last).orElseThrow());
        System.out.printf("library %.2f ms, Kconfiglib %.1f ms: %.3f of Kconfiglib%n", ours, theirs, ours / theirs);
    }
}
