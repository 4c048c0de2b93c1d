package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.lsp.project.Definitions;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.parse.FileScan;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Offers keywords, symbols, macros and paths, each only where it can stand. */
final class KconfigCompletion {
    private static final Pattern IN_VALUE_CALL = Pattern.compile("\\$\\(value[ \\t,]+$");

    private final View view;
    private final Document file;
    private final int offset;
    private final int start;

    KconfigCompletion(View view, Document file, int offset) {
        this.view = view;
        this.file = file;
        this.offset = offset;
        start = Completion.startOfName(file, offset);
    }

    /** Lets the lexer say what a letter at the cursor would be. */
    Completion find() {
        List<FileScan.Statement> statements =
                view.analysis.scan(file.text.substring(0, offset) + "x").statements();
        FileScan.Statement statement = statements.isEmpty() ? null : statements.get(statements.size() - 1);
        if (statement == null || statement.last().end() <= offset) {
            // It is part of a comment or of help text.
            return Completion.NONE;
        }
        FileScan.Word word = statement.last();
        List<FileScan.Word> words = statement.words();
        if (file.text.startsWith("$(", start - 2)) {
            return offer(Suggestion.each(Suggestion.Kind.MACRO, view.analysis.macroNames()));
        } else if (word.hasMacros()) {
            return IN_VALUE_CALL
                            .matcher(file.text)
                            .region(word.start(), Math.max(word.start(), start))
                            .find()
                    ? offer(symbols())
                    : Completion.NONE;
        } else if (word.role() == FileScan.Role.PATH) {
            return paths(statement, word);
        } else if (word.start() != start) {
            return Completion.NONE;
        } else if (words.size() == 1) {
            return keywords(view.analysis.keywords());
        } else if (words.size() == 2
                && (statement.keyword().equals("depends") || statement.keyword().equals("visible"))) {
            return keywords(List.of(statement.keyword().equals("depends") ? "on" : "if"));
        }
        FileScan.Word before = words.get(words.size() - 2);
        boolean wantsOperand = before.role() == FileScan.Role.KEYWORD
                || before.text().matches("[(!<>=&|]+")
                || (statement.keyword().equals("range") && words.size() == 3);
        if (!wantsOperand) {
            boolean hasCondition = words.stream()
                    .anyMatch(each ->
                            each.role() == FileScan.Role.KEYWORD && each.text().equals("if"));
            return hasCondition
                            || before.role() == FileScan.Role.DEFINITION
                            || statement.keyword().isEmpty()
                    ? Completion.NONE
                    : keywords(List.of("if"));
        }
        return switch (word.role()) {
            case USE, VALUE -> offer(Stream.concat(constants(statement, before), symbols()));
            default -> Completion.NONE;
        };
    }

    private static Stream<Suggestion> constants(FileScan.Statement statement, FileScan.Word before) {
        boolean fits = before.text().endsWith("=")
                || (statement.keyword().startsWith("def")
                        && before.equals(statement.words().get(0)));
        return Suggestion.each(Suggestion.Kind.VALUE, fits ? List.of("y", "m", "n") : List.of());
    }

    /** The load may be an edit behind this file's own entries. */
    private Stream<Suggestion> symbols() {
        Stream<Suggestion> loaded =
                view.kconfig().symbols().stream().map(symbol -> Suggestion.of(symbol.name(), symbol));
        Stream<String> entries = view.analysis.isWhole()
                ? file.scan(view.analysis).names().stream()
                        .filter(word -> word.role() == FileScan.Role.DEFINITION)
                        .map(FileScan.Word::text)
                : view.entries().map(Definitions.Entry::name);
        List<String> notLoaded =
                entries.filter(name -> view.symbol(name).isEmpty()).toList();
        return Stream.concat(loaded, Suggestion.each(Suggestion.Kind.SYMBOL, notLoaded));
    }

    private Completion keywords(List<String> keywords) {
        return offer(Suggestion.each(Suggestion.Kind.KEYWORD, keywords));
    }

    private Completion offer(Stream<Suggestion> candidates) {
        return Completion.of(start, offset, file.text.substring(start, offset), "", candidates);
    }

    private Completion paths(FileScan.Statement statement, FileScan.Word word) {
        String typed = word.text().substring(0, word.text().length() - 1);
        String name = typed.substring(typed.lastIndexOf('/') + 1);
        Stream<Suggestion> found = Navigation.asWritten(
                        view, file, statement, typed.substring(0, typed.length() - name.length()))
                .flatMap(KconfigCompletion::filesIn);
        return Completion.of(offset - name.length(), offset, name, "", found);
    }

    /** Any file can be sourced, so Kconfig files only come first. */
    private static Stream<Suggestion> filesIn(Path folder) {
        String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
        return Stream.of(names)
                .filter(name -> !name.startsWith("."))
                .sorted(Comparator.comparing((String name) -> !FileKind.isKconfigName(name))
                        .thenComparing(Comparator.naturalOrder()))
                .map(name -> Files.isDirectory(folder.resolve(name))
                        ? new Suggestion(name + "/", Suggestion.Kind.FOLDER, "")
                        : new Suggestion(name, Suggestion.Kind.FILE, ""));
    }
}
