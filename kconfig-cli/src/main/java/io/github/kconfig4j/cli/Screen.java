package io.github.kconfig4j.cli;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Prints a run's diagnostics within 50 lines in all, or with {@code --verbose} every one. */
final class Screen {
    /** Leaves room for the closing lines of a run. */
    private static final int MAX_LINES = 46;

    /** What the tree's own warnings may take, so that those about the values have room. */
    private static final int TREE_LINES = 15;

    private static final int FEWEST_LINES = 2;

    private final Host host;
    private final boolean verbose;
    private final boolean silent;
    private int linesLeft = MAX_LINES;

    Screen(Host host, boolean verbose, boolean silent) {
        this.host = host;
        this.verbose = verbose;
        this.silent = silent;
    }

    void printLoad(List<Diagnostic> diagnostics) {
        printCut(diagnostics, TREE_LINES);
    }

    void printFailure(List<Diagnostic> diagnostics) {
        printCut(diagnostics, linesLeft);
    }

    void printValues(Configuration config, List<Diagnostic> diagnostics) {
        List<Diagnostic> wanted = diagnostics.stream()
                .filter(each -> verbose || !silent || each.severity() != Diagnostic.Severity.INFO)
                .toList();
        print(verbose ? wanted : config.summarize(wanted, Math.max(FEWEST_LINES, linesLeft)));
    }

    /** What the tree prints itself is its output, and is never cut. */
    private void printCut(List<Diagnostic> diagnostics, int lines) {
        List<Diagnostic> problems = new ArrayList<>();
        List<Diagnostic> output = new ArrayList<>();
        for (Diagnostic each : diagnostics) {
            (each.code().equals("info") ? output : problems).add(each);
        }
        if (verbose || problems.isEmpty() || height(problems) <= lines) {
            print(diagnostics);
        } else {
            problems.sort(Comparator.comparing(Diagnostic::severity).reversed());
            print(output);
            print(Diagnostic.shorten(problems, Math.max(FEWEST_LINES, lines)));
        }
    }

    /** What a tree or its commands print goes out bare, as with conf. */
    private void print(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.code().equals("info")) {
                host.out().println(diagnostic.message());
                continue;
            }
            linesLeft -= height(List.of(diagnostic));
            if (diagnostic.code().equals("shortened")) {
                host.err().println(diagnostic.message() + "; --verbose shows all");
            } else {
                host.err()
                        .println(diagnostic.severity() == Diagnostic.Severity.INFO ? diagnostic.message() : diagnostic);
            }
        }
    }

    private static int height(List<Diagnostic> diagnostics) {
        int lines = 0;
        for (Diagnostic each : diagnostics) {
            lines += (int) each.toString().lines().count();
        }
        return lines;
    }
}
