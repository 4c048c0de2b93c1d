package io.github.kconfig4j.benchmarks;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.Map;

/** A generated tree of Linux's size beside one ten times as large. Chain, menu and hub all grow with it. */
final class ScaleBenchmark {
    private static final int LINUX_SYMBOLS = 17_700;
    private static final int SYMBOLS_PER_FILE = 12;

    private ScaleBenchmark() {}

    static void run(Bench bench) {
        Path small = generate(bench.folder.resolve("small"), LINUX_SYMBOLS);
        Path large = generate(bench.folder.resolve("large"), 10 * LINUX_SYMBOLS);
        double[][] times = Bench.inTurn(() -> configure(small), () -> configure(large));
        Bench.print("Linux's size", times[0], times[0], "that");
        Bench.print("ten times as large", times[1], times[0], "that");
        int smallHeap = bench.smallestHeap(small, Map.of(), "--allyesconfig");
        int largeHeap = bench.smallestHeap(large, Map.of(), "--allyesconfig");
        System.out.printf(
                "smallest heap: %d MB and %d MB, %.1f times as much%n",
                smallHeap, largeHeap, (double) largeHeap / smallHeap);
    }

    private static void configure(Path tree) {
        Tools.succeed(tree, Bench.LAUNCHER, "-s", "--allyesconfig");
    }

    /** A third of the symbols form one chain, a third select one hub, and all stand in one menu. */
    private static Path generate(Path folder, int symbols) {
        StringBuilder top = new StringBuilder("config HUB\n\tbool\nmenu \"Wide\"\n");
        for (int first = 0; first < symbols; first += SYMBOLS_PER_FILE) {
            StringBuilder part = new StringBuilder();
            for (int i = first; i < first + SYMBOLS_PER_FILE; i++) {
                part.append("config SYMBOL_")
                        .append(i)
                        .append(
                                switch (i % 3) {
                                    case 0 ->
                                        "\n\tbool \"A link\"\n"
                                                + (i == 0 ? "" : "\tdepends on SYMBOL_" + (i - 3) + "\n");
                                    case 1 -> "\n\ttristate \"A spoke\"\n\tselect HUB\n";
                                    default ->
                                        "\n\tint \"A number\"\n\trange 0 99\n\tdefault 7 if HUB && SYMBOL_" + (i - 1)
                                                + "\n";
                                })
                        .append("\thelp\n")
                        .append("\t  A line of help, about as long as those in Linux's own tree.\n".repeat(4));
            }
            Tools.write(folder.resolve("parts/" + first), part.toString());
            top.append("source \"parts/").append(first).append("\"\n");
        }
        Tools.write(folder.resolve("Kconfig"), top + "endmenu\n");
        return folder;
    }
}
