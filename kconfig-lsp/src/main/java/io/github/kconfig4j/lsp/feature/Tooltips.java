package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.analysis.Doubts;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.lsp.project.Layers;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.Span;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.parse.FileScan;
import io.github.kconfig4j.probe.Shell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What to say of the thing under the cursor. */
public final class Tooltips {
    /** A paragraph. If {@code verbatim}, its lines and blanks matter. */
    public record Part(String text, boolean verbatim) {}

    public record Tooltip(Span span, List<Part> parts) {}

    private static final String NO_RECORD =
            "it rests on a command or variable that has no recorded answer. The next build records one.";
    private static final int MAX_EXPANSIONS = 5;
    private static final int MAX_ENTRY_LINES = 40;

    private Tooltips() {}

    public static Optional<Tooltip> at(View view, Document file, int offset) {
        return Mentions.at(view, file, offset)
                .map(mention -> new Tooltip(
                        file.span(mention.wordStart(), mention.end()),
                        view.symbol(mention.name())
                                .map(symbol -> ofSymbol(view, file, symbol))
                                .orElseGet(() -> ofEntry(view, mention.name()))))
                .or(() -> ofMacro(view, file, offset))
                .filter(tooltip -> !tooltip.parts.isEmpty());
    }

    private static List<Part> ofSymbol(View view, Document file, Symbol symbol) {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                symbol.name() + " (" + symbol.type() + ")"
                        + symbol.prompt().map(prompt -> ": " + prompt).orElse(""),
                false));
        symbol.help().ifPresent(help -> parts.add(new Part(help, true)));
        if (view.isMisread() || !view.analysis.isWhole()) {
            parts.add(new Part("Its value is unknown, since the tree does not load in full.", false));
            return parts;
        }
        try {
            Configuration config =
                    view.kindOf(file) == FileKind.VALUES ? new Layers(view).with(file) : new Layers(view).all();
            boolean unknown = new Doubts(config).isDoubtful(symbol);
            parts.add(new Part(
                    unknown ? "Its value is unknown: " + NO_RECORD + " If the answer is n:" : "Its value, and why:",
                    false));
            parts.add(new Part(config.explain(symbol).toString(), true));
        } catch (KconfigException unreadable) {
            parts.add(
                    new Part("Its value is unknown: " + unreadable.diagnostics().get(0), false));
        }
        return parts;
    }

    /** Quotes the entry of a symbol that the load does not have. */
    private static List<Part> ofEntry(View view, String name) {
        List<Part> parts = new ArrayList<>();
        view.entries(name).stream()
                .findFirst()
                .ifPresent(place -> view.open.read(place.file()).ifPresent(file -> {
                    int line = place.span().startLine();
                    int last = Math.min(Outline.lastLineOfEntry(view, file, line), line + MAX_ENTRY_LINES);
                    parts.add(new Part(file.text.substring(file.lineStart(line), file.lineEnd(last)), true));
                    if (view.namesOf(file.path).isEmpty()) {
                        parts.add(new Part(
                                "It has no value here, since this load does not read " + view.nameOf(file.path) + ".",
                                false));
                    }
                }));
        return parts;
    }

    private static Optional<Tooltip> ofMacro(View view, Document file, int offset) {
        if (view.kindOf(file) != FileKind.KCONFIG) {
            return Optional.empty();
        }
        return file.scan(view.analysis).statements().stream()
                .flatMap(statement -> statement.words().stream())
                .filter(word -> word.start() <= offset && offset < word.end() && word.hasMacros())
                .findFirst()
                .map(word -> new Tooltip(file.span(word.start(), word.end()), ofExpansions(view, file, word)));
    }

    /** The load may be an edit behind, so a token is known by its text, and by its line only among equals. */
    private static List<Part> ofExpansions(View view, Document file, FileScan.Word word) {
        List<Analysis.Expansion> same =
                view.analysis.expansions((written, text) -> written.equals(word.text())).stream()
                        .filter(each ->
                                view.namesOf(file.path).contains(each.location().file()))
                        .toList();
        List<Analysis.Expansion> here = same.stream()
                .filter(each -> each.location().line() == file.lineOf(word.start()) + 1)
                .toList();
        return (here.isEmpty() ? same : here)
                .stream()
                        .map(Tooltips::ofExpansion)
                        .distinct()
                        .limit(MAX_EXPANSIONS)
                        .flatMap(List::stream)
                        .toList();
    }

    private static List<Part> ofExpansion(Analysis.Expansion expansion) {
        List<Part> parts = new ArrayList<>();
        String text = expansion.text();
        parts.add(new Part(
                Unknown.isIn(text)
                        ? "This is unknown: " + NO_RECORD
                        : text.isEmpty() ? "Expands to nothing" : "Expands to " + Text.abbreviate(text, 500),
                false));
        expansion.answers().entrySet().stream().limit(MAX_EXPANSIONS).forEach(answer -> {
            Shell.Result result = answer.getValue();
            String outcome = Unknown.isIn(result.output())
                    ? "no recorded answer"
                    : "recorded: exit status " + result.exitStatus()
                            + (result.output().isBlank()
                                    ? ""
                                    : ", output "
                                            + Text.abbreviate(result.output().strip(), 300));
            parts.add(new Part(Text.abbreviate(answer.getKey(), 600) + "\n" + outcome, true));
        });
        return parts;
    }
}
