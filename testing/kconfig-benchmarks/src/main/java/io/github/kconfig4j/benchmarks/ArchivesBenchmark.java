package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;

/** What the check of archives adds to packaging the Spring Boot example, in the edition that has a feature off. */
final class ArchivesBenchmark {
    private ArchivesBenchmark() {}

    static void run(Bench bench) {
        bench.run(
                "cp", "-r", Path.of("examples/spring-editions").toAbsolutePath().toString(), "shop");
        // Or Maven would take this project's own JVM settings.
        Tools.write(bench.folder.resolve("shop/.mvn/jvm.config"), "");
        double[][] times = Bench.inTurn(build(bench, false), build(bench, true));
        Bench.print("without the check", times[0], times[0], "that");
        Bench.print(
                "added by the check", Bench.each(times[1], times[0], (with, bare) -> with - bare), times[0], "that");
    }

    private static Runnable build(Bench bench, boolean checks) {
        return () -> {
            String log = bench.run(
                    "mvn",
                    "-B",
                    "-f",
                    "shop",
                    "package",
                    "-DskipTests",
                    "-Dkconfig.edition=free",
                    "-Dkconfig.checkArchives=" + checks);
            if (log.contains("found nothing of a feature") != checks) {
                throw new AssertionError(log);
            }
        };
    }
}
