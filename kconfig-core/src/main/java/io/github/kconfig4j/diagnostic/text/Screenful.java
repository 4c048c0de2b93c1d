package io.github.kconfig4j.diagnostic.text;

import io.github.kconfig4j.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Cuts a list of diagnostics to a number of lines: first their reasons, from the last one up, and then the last ones. */
public final class Screenful {
    /** So that one long chain of reasons does not crowd out those of the next diagnostics. */
    private static final int MAX_DETAIL = 8;

    private Screenful() {}

    public static List<Diagnostic> of(List<Diagnostic> all, int maxLines) {
        if (all.stream().mapToLong(Screenful::height).sum() <= maxLines) {
            return all;
        }
        // The first few keep some detail even in a long list.
        int detail = Math.max(maxLines - all.size() - 1, maxLines / 3);
        int left = maxLines - 1;
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic each : all) {
            if (left == 0) {
                break;
            }
            Diagnostic cut = cut(each, 1 + Math.min(Math.min(MAX_DETAIL, detail), left - 1));
            shown.add(cut);
            detail -= height(cut) - 1;
            left -= height(cut);
        }
        int hidden = all.size() - shown.size();
        shown.add(Diagnostic.warning(
                        "shortened",
                        all.get(0).location(),
                        hidden == 0 ? "Some reasons are left out" : hidden + " more messages are left out")
                .withSeverity(Diagnostic.Severity.INFO));
        return shown;
    }

    private static Diagnostic cut(Diagnostic whole, int lines) {
        if (height(whole) <= lines) {
            return whole;
        }
        List<String> text = whole.toString().lines().toList();
        return Diagnostic.warning(
                        whole.code(),
                        whole.location(),
                        whole.message().lines().findFirst().orElse(""))
                .withSeverity(whole.severity())
                .withNotes(text.subList(1, lines).stream()
                        .map(line -> line.replaceFirst("^ {4}", ""))
                        .toList());
    }

    private static int height(Diagnostic diagnostic) {
        return (int) diagnostic.toString().lines().count();
    }
}
