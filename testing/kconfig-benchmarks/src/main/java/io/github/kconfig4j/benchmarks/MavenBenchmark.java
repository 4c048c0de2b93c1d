package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What the plugin adds to a build in which nothing changed. */
final class MavenBenchmark {
    private static final String PLUGIN = """
            <plugin>
              <groupId>io.github.kconfig4j</groupId>
              <artifactId>kconfig-maven-plugin</artifactId>
              <version>%s</version>%s
              <executions><execution><goals><goal>generate-config</goal></goals></execution></executions>
            </plugin>
            """;

    /** What any plugin costs: one of Maven's own, with nothing to do. */
    private static final String IDLE_PLUGIN = """
            <plugin>
              <artifactId>maven-resources-plugin</artifactId>
              <version>3.5.0</version>
              <executions><execution><phase>generate-sources</phase><goals><goal>resources</goal></goals></execution></executions>
            </plugin>
            """;

    private MavenBenchmark() {}

    static void run(Bench bench) {
        String plugin = plugin(bench, "");
        Runnable without = build(bench, "without", "");
        Runnable small = build(
                bench,
                "small",
                plugin,
                "-Dkconfig.sourceTree="
                        + Path.of("examples/editions/src/main/kconfig").toAbsolutePath());
        Runnable linux = build(
                bench,
                "linux",
                plugin,
                "-Dkconfig.sourceTree=" + bench.linux.tree(),
                "-Dkconfig.defconfig=" + bench.linux.tree().resolve(Linux.X86_64_DEFCONFIG),
                "-Dkconfig.strict=false");
        double[][] times = Bench.inTurn(bench::confDefconfig, without, small, linux, build(bench, "idle", IDLE_PLUGIN));
        if (!Tools.read(bench.folder.resolve("linux/target/kconfig/.config"))
                .equals(Tools.read(bench.folder.resolve(".config")))) {
            throw new AssertionError("the plugin wrote another .config than conf");
        }
        Bench.print("conf", times[0], times[0], "conf");
        Bench.print("mvn without the plugin", times[1], times[0], "conf");
        printAdded("added by an idle plugin", times[4], times);
        printAdded("added for a small tree", times[2], times);
        printAdded("added for Linux's tree", times[3], times);
    }

    static String plugin(Bench bench, String more) {
        return PLUGIN.formatted(bench.run(Bench.LAUNCHER, "--version").strip().replace("kconfig4j ", ""), more);
    }

    private static void printAdded(String label, double[] withPlugin, double[][] times) {
        Bench.print(label, Bench.each(withPlugin, times[1], (with, bare) -> with - bare), times[0], "conf");
    }

    private static Runnable build(Bench bench, String name, String plugin, String... flags) {
        Tools.write(
                bench.folder.resolve(name + "/pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>bench</groupId><artifactId>a</artifactId><version>1</version><build><plugins>"
                        + plugin + "</plugins></build></project>");
        // Or Maven would take this project's own JVM settings.
        Tools.write(bench.folder.resolve(name + "/.mvn/jvm.config"), "");
        return () -> bench.run(Stream.concat(Stream.of("mvn", "-q", "-f", name, "generate-sources"), Stream.of(flags))
                .toArray(String[]::new));
    }
}
