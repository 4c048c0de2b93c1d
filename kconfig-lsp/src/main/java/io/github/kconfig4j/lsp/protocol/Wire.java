package io.github.kconfig4j.lsp.protocol;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.lsp.feature.Completion;
import io.github.kconfig4j.lsp.feature.Outline;
import io.github.kconfig4j.lsp.feature.Problem;
import io.github.kconfig4j.lsp.feature.Suggestion;
import io.github.kconfig4j.lsp.feature.Tooltips;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Edit;
import io.github.kconfig4j.lsp.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Puts answers in the protocol's terms. */
final class Wire {
    private Wire() {}

    static Range range(Span span) {
        return new Range(
                new Position(span.startLine(), span.startColumn()), new Position(span.endLine(), span.endColumn()));
    }

    static Diagnostic diagnostic(Problem problem) {
        DiagnosticSeverity severity = switch (problem.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFO -> DiagnosticSeverity.Information;
        };
        return new Diagnostic(range(problem.span()), readable(problem.message()), severity, "kconfig", problem.code());
    }

    static List<TextEdit> edits(Document file, List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(
                        range(file.span(edit.start(), edit.end())), edit.text().replace("\n", file.newline)))
                .toList();
    }

    static Hover hover(Tooltips.Tooltip tooltip, boolean markdown) {
        String text = tooltip.parts().stream()
                .map(part -> markdown ? markdown(readable(part.text()), part.verbatim()) : readable(part.text()))
                .collect(Collectors.joining("\n\n"));
        return new Hover(
                new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text), range(tooltip.span()));
    }

    /** A prompt or help text must not turn into a link or an image. An underscore inside a word is never markup. */
    private static String markdown(String text, boolean verbatim) {
        if (!verbatim) {
            return text.replace('\n', ' ')
                    .replaceAll("[\\\\`*\\[\\]<>&~#|]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
        }
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + "text\n" + text + "\n" + fence;
    }

    static CompletionList completion(Document file, Completion completion) {
        List<CompletionItem> items = new ArrayList<>();
        for (Suggestion suggestion : completion.suggestions()) {
            CompletionItem item = new CompletionItem(suggestion.text());
            item.setKind(
                    switch (suggestion.kind()) {
                        case KEYWORD -> CompletionItemKind.Keyword;
                        case SYMBOL -> CompletionItemKind.Variable;
                        case VALUE -> CompletionItemKind.Value;
                        case MACRO -> CompletionItemKind.Function;
                        case FILE -> CompletionItemKind.File;
                        case FOLDER -> CompletionItemKind.Folder;
                    });
            item.setDetail(suggestion.detail().isEmpty() ? null : readable(suggestion.detail()));
            item.setSortText(String.valueOf(10_000 + items.size()));
            item.setTextEdit(Either.forLeft(
                    new TextEdit(range(file.span(completion.start(), completion.end())), suggestion.text())));
            items.add(item);
        }
        return new CompletionList(!completion.complete(), items);
    }

    static DocumentSymbol symbol(Outline.Item item) {
        SymbolKind kind = switch (item.keyword()) {
            case "menu", "if" -> SymbolKind.Namespace;
            case "choice" -> SymbolKind.Enum;
            case "comment" -> SymbolKind.String;
            default -> SymbolKind.Variable;
        };
        return new DocumentSymbol(
                readable(item.title()),
                kind,
                range(item.whole()),
                range(item.name()),
                readable(item.detail()),
                item.children().stream().map(Wire::symbol).toList());
    }

    private static String readable(String text) {
        return Text.readable(Unknown.shown(text));
    }
}
