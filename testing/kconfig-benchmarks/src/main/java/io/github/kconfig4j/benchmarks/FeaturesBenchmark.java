package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The proof that all features compile, against one clean compilation and against the pairwise matrix. */
final class FeaturesBenchmark {
    private static final int FEW_FEATURES = 100;
    private static final int CLASSES = 10;

    private FeaturesBenchmark() {}

    static void run(Bench bench) {
        for (int count : List.of(FEW_FEATURES, 10 * FEW_FEATURES)) {
            for (boolean stubs : List.of(false, true)) {
                String name = write(bench, count, stubs);
                String label = count + (stubs ? " features, stubs" : " features");
                double[][] times = Bench.inTurn(() -> build(bench, name, "compile"), () -> {
                    if (!build(bench, name, "kconfig:check-features")
                            .contains("Proved: " + (count * CLASSES + 1) + " Java files")) {
                        throw new AssertionError("not all of " + name + " is proved");
                    }
                });
                Bench.print(label + ", compile", times[0], times[0], "itself");
                Bench.print(label + ", proof", times[1], times[0], "that");
                if (!stubs) {
                    double matrix =
                            Bench.seconds(() -> build(bench, name, "kconfig:matrix", "-Dkconfig.goals=compile"));
                    Bench.print(
                            label + ", matrix", new double[] {matrix}, new double[] {Bench.median(times[0])}, "that");
                }
            }
        }
    }

    private static String build(Bench bench, String name, String... words) {
        bench.run("rm", "-rf", name + "/target");
        return bench.run(Stream.concat(Stream.of("mvn", "-B", "-f", name), Stream.of(words))
                .toArray(String[]::new));
    }

    /** Each feature uses the first of its ten, on which it depends. With stubs, the main code calls every tenth feature too. */
    private static String write(Bench bench, int count, boolean stubs) {
        String name = (stubs ? "stubs" : "plain") + count;
        Path root = bench.folder.resolve(name);
        StringBuilder tree = new StringBuilder();
        StringBuilder features = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < count; i++) {
            int base = i - i % 10;
            boolean isStubbed = stubs && i % 10 == 9;
            tree.append("config S" + i + "\n\tbool \"s\"\n\tdefault y\n"
                    + (i == base ? "" : "\tdepends on S" + base + "\n"));
            features.append("<feature><condition>S" + i + "</condition><root>src/f" + i + "</root>"
                    + (isStubbed ? "<stubs>used</stubs>" : "") + "</feature>");
            calls.append(isStubbed ? " f" + i + ".C0.run(1);" : "");
            for (int c = 0; c < CLASSES; c++) {
                String methods = IntStream.range(0, 10)
                        .mapToObj(m -> "int m" + m + "(int a) { return a + String.valueOf(a).length(); }")
                        .collect(Collectors.joining("\n"));
                Tools.write(
                        root.resolve("src/f" + i + "/java/f" + i + "/C" + c + ".java"),
                        "package f" + i + "; public class C" + c + " { public static int run(int a) { return f" + base
                                + ".C0.run(a); }\n" + methods + "}");
            }
        }
        Tools.write(root.resolve("src/main/java/Main.java"), "class Main { void run() {" + calls + " } }");
        Tools.write(root.resolve("src/main/kconfig/Kconfig"), tree.toString());
        ReactorBenchmark.writePom(
                root,
                "<groupId>bench</groupId><artifactId>app</artifactId><version>1</version><properties><maven.compiler.release>17</maven.compiler.release></properties>"
                        + "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>"
                        + MavenBenchmark.plugin(
                                bench,
                                "<extensions>true</extensions><configuration><features>" + features
                                        + "</features></configuration>")
                        + "</plugins></build>");
        return name;
    }
}
