package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the plugin adds to a reactor whose modules share one tree. */
final class ReactorBenchmark {
    private static final int MODULES = 40;
    private static final int FEW_MODULES = 20;
    private static final int SYMBOLS = 300;
    private static final List<String> FLAGS = List.of(
            "-O2",
            "-fwrapv",
            "-fPIC",
            "-Wshadow",
            "-Wextra",
            "-fstack-protector",
            "-fno-common",
            "-pipe",
            "-fmade-up",
            "-Weverything");

    private static final String EXTENSION = "<extensions>true</extensions>";

    private ReactorBenchmark() {}

    static void run(Bench bench) {
        sharedTree(bench);
        inheritedFeatures(bench);
    }

    /** The parent declares a feature for each module, and each module inherits them all and uses the one before it. */
    private static void inheritedFeatures(Bench bench) {
        List<Runnable> builds = new ArrayList<>();
        for (int modules : List.of(FEW_MODULES, 10 * FEW_MODULES)) {
            builds.add(build(bench, "bare" + modules, modules, "", true));
            builds.add(build(bench, "features" + modules, modules, plugin(bench, EXTENSION, modules), true));
        }
        double[][] times = Bench.inTurn(ReactorBenchmark::processorSeconds, builds.toArray(Runnable[]::new));
        double[] few = Bench.each(times[1], times[0], (with, bare) -> with - bare);
        double[] many = Bench.each(times[3], times[2], (with, bare) -> with - bare);
        Bench.print("processor time added, " + FEW_MODULES + " modules", few, few, "itself");
        Bench.print("processor time added, " + 10 * FEW_MODULES + " modules", many, few, "that");
    }

    /** Linux counts the time of a process's ended children in hundredths of a second. */
    static double processorSeconds() {
        String stat = Tools.read(Path.of("/proc/self/stat"));
        String[] afterName = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        return (Long.parseLong(afterName[13]) + Long.parseLong(afterName[14])) / 100.0;
    }

    private static String plugin(Bench bench, String extension, int features) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < features; i++) {
            list.append("<feature><condition>" + (i % 2 == 0 ? "S" : "!S") + (FLAGS.size() + i)
                    + "</condition><root>src/f" + i + "</root></feature>");
        }
        return MavenBenchmark.plugin(
                bench,
                extension + "<configuration><sourceTree>${maven.multiModuleProjectDirectory}/kconfig</sourceTree>"
                        + (features == 0 ? "" : "<features>" + list + "</features>") + "</configuration>");
    }

    private static void sharedTree(Bench bench) {
        Runnable extension = build(bench, "extension", MODULES, plugin(bench, EXTENSION, 0), false);
        Runnable plain = build(bench, "plain", MODULES, plugin(bench, "", 0), false);
        double[][] times = Bench.inTurn(
                build(bench, "without", MODULES, "", false),
                () -> bench.run("sh", "-c", "rm -rf extension/target extension/*/target plain/target plain/*/target"),
                extension,
                extension,
                plain,
                plain);
        if (!Tools.read(bench.folder.resolve("extension/m" + (MODULES - 1) + "/target/kconfig/.config"))
                .contains("CONFIG_P0=y")) {
            throw new AssertionError("the last module has no probe's result");
        }
        Bench.print("mvn without the plugin", times[0], times[0], "Maven's");
        List<String> labels =
                List.of("added cold", "added warm", "added cold, no extension", "added warm, no extension");
        for (int i = 0; i < labels.size(); i++) {
            Bench.print(
                    labels.get(i),
                    Bench.each(times[i + 2], times[0], (with, bare) -> with - bare),
                    times[0],
                    "Maven's");
        }
    }

    private static Runnable build(Bench bench, String name, int count, String plugin, boolean withFeatures) {
        Path root = bench.folder.resolve(name);
        String parent = "<groupId>bench</groupId><artifactId>parent</artifactId><version>1</version>";
        StringBuilder modules = new StringBuilder();
        for (int i = 0; i < count; i++) {
            modules.append("<module>m" + i + "</module>");
            String uses = withFeatures && i > 0
                    ? "<dependencies><dependency><groupId>bench</groupId><artifactId>m" + (i - 1)
                            + "</artifactId><version>1</version></dependency></dependencies>"
                    : "";
            writePom(
                    root.resolve("m" + i), "<parent>" + parent + "</parent><artifactId>m" + i + "</artifactId>" + uses);
            if (withFeatures) {
                Tools.write(root.resolve("m" + i + "/src/f" + i + "/java/F" + i + ".java"), "class F" + i + " {}");
            }
        }
        writePom(
                root,
                parent + "<packaging>pom</packaging><modules>" + modules + "</modules><build><plugins>" + plugin
                        + "</plugins></build>");
        StringBuilder tree = new StringBuilder();
        for (int i = 0; i < SYMBOLS; i++) {
            tree.append(
                    i < FLAGS.size()
                            ? "config P" + i + "\n\tdef_bool $(cc-option " + FLAGS.get(i) + ")\n"
                            : "config S" + i + "\n\tbool \"Option\"\n\tdepends on P" + i % FLAGS.size()
                                    + "\n\tdefault y\n\thelp\n\t  Text.\n");
        }
        Tools.write(root.resolve("kconfig/Kconfig"), tree.toString());
        Tools.write(root.resolve(".mvn/jvm.config"), "");
        return () -> bench.run("mvn", "-q", "-f", name, "generate-sources");
    }

    static void writePom(Path folder, String content) {
        Tools.write(folder.resolve("pom.xml"), "<project><modelVersion>4.0.0</modelVersion>" + content + "</project>");
    }
}
