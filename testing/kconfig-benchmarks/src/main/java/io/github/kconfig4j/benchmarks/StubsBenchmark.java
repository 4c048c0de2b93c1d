package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the time for stubs grows with a reactor in which each module has a stubbed feature, and uses the first module's too. */
final class StubsBenchmark {
    private static final int FEW_MODULES = 20;
    private static final int CLASSES = 10;

    private StubsBenchmark() {}

    static void run(Bench bench) {
        for (String kind : List.of("used", "true")) {
            double[][] times = Bench.inTurn(
                    ReactorBenchmark::processorSeconds,
                    build(bench, kind, FEW_MODULES),
                    build(bench, kind, 10 * FEW_MODULES));
            if (!Tools.read(bench.folder.resolve(
                            kind + FEW_MODULES + "/m0/target/generated-sources/kconfig-stubs/m0/Audit.java"))
                    .contains("count()")) {
                throw new AssertionError("the first module's stub lacks what the others use");
            }
            Bench.print(kind + ", processor time, " + FEW_MODULES + " modules", times[0], times[0], "itself");
            Bench.print(kind + ", processor time, " + 10 * FEW_MODULES + " modules", times[1], times[0], "that");
        }
    }

    /** The last module depends on all, so any two can be in one application. */
    private static Runnable build(Bench bench, String kind, int count) {
        Path root = bench.folder.resolve(kind + count);
        String parent = "<groupId>bench</groupId><artifactId>parent</artifactId><version>1</version>";
        for (int i = 0; i < count; i++) {
            Path module = root.resolve("m" + i);
            ReactorBenchmark.writePom(
                    module,
                    "<parent>" + parent + "</parent><artifactId>m" + i + "</artifactId><dependencies>"
                            + each(
                                    i == count - 1 ? i : Math.min(i, 1),
                                    "<dependency><groupId>bench</groupId><artifactId>m%d</artifactId><version>1</version></dependency>")
                            + "</dependencies>");
            String head = "package m" + i + "; public class ";
            Tools.write(
                    module.resolve("src/audit/java/m" + i + "/Audit.java"),
                    head + "Audit { public void record() {} public int count() { return 1; } }");
            Tools.write(
                    module.resolve("src/main/java/m" + i + "/Main.java"),
                    head + "Main { void run() { new Audit().record(); " + (i == 0 ? "" : "new m0.Audit().count();")
                            + " } }");
            for (int c = 0; c < CLASSES; c++) {
                Tools.write(
                        module.resolve("src/main/java/m" + i + "/C" + c + ".java"),
                        head + "C" + c + " {"
                                + each(20, "public int f%d(int a) { return a + String.valueOf(a).length(); }") + "}");
            }
        }
        String plugin = MavenBenchmark.plugin(
                bench,
                "<extensions>true</extensions><configuration><sourceTree>${maven.multiModuleProjectDirectory}/kconfig</sourceTree>"
                        + "<features><feature><condition>AUDIT</condition><root>src/audit</root><stubs>" + kind
                        + "</stubs></feature></features></configuration>");
        ReactorBenchmark.writePom(
                root,
                parent + "<packaging>pom</packaging><modules>" + each(count, "<module>m%d</module>")
                        + "</modules><build><plugins>" + plugin + "</plugins></build>");
        Tools.write(root.resolve("kconfig/Kconfig"), "config AUDIT\n\tbool \"Audit\"\n");
        Tools.write(root.resolve(".mvn/jvm.config"), "");
        return () -> bench.run("mvn", "-q", "-f", kind + count, "generate-sources");
    }

    private static String each(int count, String template) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("%d", "" + i))
                .collect(Collectors.joining());
    }
}
