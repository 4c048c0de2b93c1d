package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.LspClient;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The language server on Linux's tree, with a Kconfig file and a defconfig open, in a heap of 256 MB. */
final class ServerBenchmark {
    private static final String FILE = "net/Kconfig";
    private static final String FAULT = "config TRIAL\n\tdef_bool NO_SUCH_OPTION\n";
    private static final int EDITS = 500;

    private final LspClient client;
    private final String text;
    private boolean faulty;

    private ServerBenchmark(Bench bench, Process server) {
        Path tree = bench.linux.tree();
        client = new LspClient(
                tree,
                server.getInputStream(),
                server.getOutputStream(),
                Map.of("initializationOptions", Map.of("context", bench.folder.toString())));
        text = Tools.read(tree.resolve(FILE));
        client.type(Linux.X86_64_DEFCONFIG, Tools.read(tree.resolve(Linux.X86_64_DEFCONFIG)));
    }

    static void run(Bench bench) throws IOException {
        bench.run(
                Bench.LAUNCHER,
                "-s",
                "--dialect=linux",
                "--write=context:kconfig_context.json",
                "--defconfig=" + Linux.X86_64_DEFCONFIG);
        ProcessBuilder builder =
                new ProcessBuilder(Bench.LAUNCHER, "--lsp").redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("KCONFIG_JAVA_OPTS", "-Xmx256m -XX:+UsePerfData");
        Process server = builder.start();
        try {
            new ServerBenchmark(bench, server).measure(bench, server.pid());
        } finally {
            server.destroy();
        }
    }

    private void measure(Bench bench, long pid) {
        edit();
        awaitDiagnostics();
        double[][] times = Bench.inTurn(
                bench::confDefconfig,
                () -> {
                    edit();
                    awaitDiagnostics();
                },
                () -> {
                    edit();
                    ask("hover");
                },
                this::awaitDiagnostics,
                () -> {
                    edit();
                    ask("completion");
                },
                this::awaitDiagnostics);
        Bench.print("conf", times[0], times[0], "conf");
        Bench.print("From an edit to its diagnostics", times[1], times[0], "conf");
        Bench.print("Hover right after an edit", times[2], times[0], "conf");
        Bench.print("Completion right after an edit", times[4], times[0], "conf");
        double before = liveMegabytes(bench, pid);
        for (int i = 0; i < EDITS; i++) {
            edit();
            awaitDiagnostics();
        }
        double after = liveMegabytes(bench, pid);
        System.out.printf(
                "Live heap: %.1f MB, and after %d more edits %.1f MB, %.2f times as much%n",
                before, EDITS, after, after / before);
    }

    private void edit() {
        faulty = !faulty;
        client.type(FILE, (faulty ? FAULT : "config TRIAL\n\tdef_bool NET\n") + text);
    }

    private void awaitDiagnostics() {
        client.diagnostics(FILE, all -> all.toString().contains("NO_SUCH_OPTION") == faulty);
    }

    /** Asks at the name of the entry that each edit has. */
    private void ask(String method) {
        Map<String, ?> position =
                method.equals("hover") ? Map.of("line", 0, "character", 8) : Map.of("line", 1, "character", 11);
        if (!client.ask(method, FILE, Map.of("position", position))
                .toString()
                .contains(method.equals("hover") ? "TRIAL" : "NET")) {
            throw new AssertionError("the " + method + " is empty");
        }
    }

    /** The histogram follows a full collection, and ends with the total. */
    private static double liveMegabytes(Bench bench, long pid) {
        String histogram = bench.run(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(pid),
                        "GC.class_histogram")
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
    }
}
