package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.solver.Sampler;
import io.github.kconfig4j.testkit.OptionTrees;
import io.github.kconfig4j.testkit.Tools;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The sizes and times of pairwise samples. */
final class SamplerBenchmark {
    private static final List<String> OF_LINUX =
            List.of("SMP", "MODULES", "NET", "IPV6", "PCI", "ACPI", "BTRFS_FS", "KASAN", "DRM_AMDGPU", "PREEMPT");

    private SamplerBenchmark() {}

    static void run(Bench bench) {
        Map<String, String> trees = new LinkedHashMap<>();
        List.of(10, 100, 1000).forEach(size -> trees.put(size + " independent options", OptionTrees.independent(size)));
        List.of(20, 100, 1000).forEach(size -> trees.put(size + " linked options", OptionTrees.linked(size, 1)));
        trees.put("1000 options in one chain", OptionTrees.chain(1000));
        trees.forEach((name, text) -> {
            Tools.write(bench.folder.resolve("Options"), text);
            launch(bench, "--alldefconfig");
            double load = Bench.seconds(() -> launch(bench, "--alldefconfig"));
            String[] said = new String[1];
            double sampling = Bench.seconds(() -> said[0] = launch(bench, "--pairwise=sample"));
            System.out.printf(
                    "%-26s %6.2f s  %5.1f of --alldefconfig  %s%n",
                    name, sampling, sampling / load, said[0].lines().reduce("", (first, last) -> last));
        });
        Configuration linux = bench.defconfig();
        print("Linux, 10 options varied", () -> Sampler.of(linux).vary(OF_LINUX).pairwise());
        print("Linux, all options", () -> Sampler.of(linux).pairwise());
    }

    /** Each run has the heap that the manual promises is enough. */
    private static String launch(Bench bench, String mode) {
        Map<String, String> variables =
                Map.of("KCONFIG_JAVA_OPTS", "-Xmx512m", "KCONFIG_CONFIG", mode.contains("=") ? "none" : "written");
        return Tools.succeed(bench.folder, variables, List.of(Bench.LAUNCHER, mode, "Options"));
    }

    private static void print(String name, Supplier<Object> sample) {
        long start = System.nanoTime();
        Object answer;
        try {
            answer = sample.get();
        } catch (KconfigException refused) {
            answer = refused.getMessage();
        }
        System.out.printf("%-26s %6.2f s  %s%n", name, (System.nanoTime() - start) / 1e9, answer);
    }
}
