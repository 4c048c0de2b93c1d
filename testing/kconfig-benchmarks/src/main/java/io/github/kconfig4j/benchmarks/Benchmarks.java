package io.github.kconfig4j.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks that the arguments name, or all, from the project's root. */
public final class Benchmarks {
    private interface Benchmark {
        void run(Bench bench) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("processes", ProcessBenchmark::run);
        all.put("zephyr", bench -> ZephyrBenchmark.run());
        all.put("library", LibraryBenchmark::run);
        all.put("maven", MavenBenchmark::run);
        all.put("reactor", ReactorBenchmark::run);
        all.put("stubs", StubsBenchmark::run);
        all.put("features", FeaturesBenchmark::run);
        all.put("archives", ArchivesBenchmark::run);
        all.put("scale", ScaleBenchmark::run);
        all.put("solver", SolverBenchmark::run);
        all.put("sampler", SamplerBenchmark::run);
        all.put("editor", bench -> io.github.kconfig4j.menuconfig.EditorBenchmark.run(bench.defconfig()));
        all.put("server", ServerBenchmark::run);
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, " + System.getProperty("os.arch")
                + ", Java " + Runtime.version());
        for (String name : arguments.length == 0 ? all.keySet() : List.of(arguments)) {
            Benchmark benchmark = all.get(name);
            if (benchmark == null) {
                throw new IllegalArgumentException("the benchmarks are " + all.keySet());
            }
            System.out.println("== " + name);
            benchmark.run(new Bench(Files.createTempDirectory(
                    Path.of("testing/kconfig-benchmarks/target").toAbsolutePath(), name)));
        }
    }
}
