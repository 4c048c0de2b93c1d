package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;

/** What the plugin adds to a reactor whose modules share one tree. */
final class ReactorBenchmark {
    private static final int MODULES = 40;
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

    private static final String TREE =
            "<configuration><sourceTree>${maven.multiModuleProjectDirectory}/kconfig</sourceTree></configuration>";

    private ReactorBenchmark() {}

    static void run(Bench bench) {
        Runnable extension =
                build(bench, "extension", MavenBenchmark.plugin(bench, "<extensions>true</extensions>" + TREE));
        Runnable plain = build(bench, "plain", MavenBenchmark.plugin(bench, TREE));
        double[][] times = Bench.inTurn(
                build(bench, "without", ""),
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

    private static Runnable build(Bench bench, String name, String plugin) {
        Path root = bench.folder.resolve(name);
        String parent = "<groupId>bench</groupId><artifactId>parent</artifactId><version>1</version>";
        StringBuilder modules = new StringBuilder();
        for (int i = 0; i < MODULES; i++) {
            modules.append("<module>m" + i + "</module>");
            writePom(root.resolve("m" + i), "<parent>" + parent + "</parent><artifactId>m" + i + "</artifactId>");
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

    private static void writePom(Path folder, String content) {
        Tools.write(folder.resolve("pom.xml"), "<project><modelVersion>4.0.0</modelVersion>" + content + "</project>");
    }
}
