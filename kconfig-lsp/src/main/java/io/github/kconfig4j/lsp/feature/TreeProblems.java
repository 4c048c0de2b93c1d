package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Span;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.parse.FileScan;
import io.github.kconfig4j.parse.UndefinedNames;
import io.github.kconfig4j.solver.lint.Inspection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The errors and the cheap lint of Kconfig files. */
final class TreeProblems {
    /** A line shows these by itself, whatever the other files hold. */
    private static final Set<String> OF_ONE_LINE =
            Set.of("syntax", "ignored-text", "prompt-whitespace", "prompt-redefined", "help-redefined");

    /** These are placed at a keyword, and speak of what follows it. */
    private static final Set<String> OF_OPERANDS = Set.of(
            "no-type",
            "no-prompt-text",
            "default-type",
            "range-type",
            "select-type",
            "set-type",
            "select-choice-member",
            "choice",
            "dependency-loop");

    /** Each takes a search among all names. */
    private static final int MAX_SUGGESTIONS = 20;

    private final View view;
    private final Document file;
    private final FileScan scan;

    private TreeProblems(View view, Document file) {
        this.view = view;
        this.file = file;
        scan = file.scan(view.analysis);
    }

    static List<Problem> of(View view, Document file) {
        TreeProblems problems = new TreeProblems(view, file);
        return Stream.concat(problems.reported().stream().map(problems::marked), problems.undefinedNames().stream())
                .distinct()
                .toList();
    }

    /** Returns the errors in the files that are not open, since one there spoils the whole tree. */
    static Map<Path, List<Problem>> elsewhere(View view) {
        Map<String, List<Diagnostic>> byFile = view.analysis.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .collect(Collectors.groupingBy(each -> each.location().file()));
        Map<Path, List<Problem>> found = new HashMap<>();
        byFile.values()
                .forEach(errors -> view.fileOf(errors.get(0).location())
                        .filter(file -> !view.open.byPath().containsKey(file.path))
                        .ifPresent(file -> {
                            TreeProblems problems = new TreeProblems(view, file);
                            found.put(
                                    file.path,
                                    errors.stream()
                                            .filter(problems::isSure)
                                            .map(problems::marked)
                                            .distinct()
                                            .toList());
                        }));
        return found;
    }

    private List<Diagnostic> reported() {
        Set<String> names = view.namesOf(file.path);
        if (names.isEmpty()) {
            return file.diagnosticsAlone(view.context()).stream()
                    .filter(each -> isOfOneLine(each) || each.code().equals("limit"))
                    .toList();
        }
        return Stream.of(view.analysis.diagnostics(), view.analysis.remarks(names), Inspection.ofLinks(view.kconfig()))
                .flatMap(List::stream)
                .filter(each -> names.contains(each.location().file()) && isSure(each))
                .toList();
    }

    private boolean isSure(Diagnostic diagnostic) {
        return view.analysis.isWhole()
                || Set.of("source", "limit", Unknown.CODE).contains(diagnostic.code())
                || isOfOneLine(diagnostic);
    }

    /** A macro may be defined in a file that was not read. */
    private boolean isOfOneLine(Diagnostic diagnostic) {
        return OF_ONE_LINE.contains(diagnostic.code())
                && !file.line(diagnostic.location().line() - 1).contains("$");
    }

    private Problem marked(Diagnostic diagnostic) {
        int offset = file.offset(diagnostic.location());
        List<FileScan.Word> words = scan.statements().stream()
                .filter(statement -> statement.start() <= offset && offset <= statement.end())
                .findFirst()
                .map(FileScan.Statement::words)
                .orElse(List.of());
        if (!words.isEmpty() && words.get(0).start() == offset && OF_OPERANDS.contains(diagnostic.code())) {
            List<FileScan.Word> operands = words.stream()
                    .dropWhile(word -> word.role() == FileScan.Role.KEYWORD)
                    .takeWhile(word -> word.role() != FileScan.Role.KEYWORD)
                    .toList();
            if (!operands.isEmpty()) {
                return Problem.of(
                        file.span(
                                operands.get(0).start(),
                                operands.get(operands.size() - 1).end()),
                        diagnostic);
            }
        }
        int lineEnd = file.lineEnd(file.lineOf(offset));
        // Where something is missing at the end of the line, the last token gets the mark.
        Span span = words.stream()
                .filter(word ->
                        word.start() == offset || (offset == lineEnd && word.equals(words.get(words.size() - 1))))
                .findFirst()
                .map(word -> file.span(word.start(), word.end()))
                .orElseGet(
                        () -> file.span(offset, offset < lineEnd ? file.text.offsetByCodePoints(offset, 1) : offset));
        return Problem.of(span, diagnostic);
    }

    private List<Problem> undefinedNames() {
        List<Problem> found = new ArrayList<>();
        Map<String, String> hints = new HashMap<>();
        boolean inHexEntry = false;
        for (FileScan.Statement statement :
                view.analysis.isWhole() ? scan.statements() : List.<FileScan.Statement>of()) {
            for (FileScan.Word word : statement.words()) {
                if (word.role() == FileScan.Role.DEFINITION
                        || (statement.keyword().equals("configdefault") && word.role() == FileScan.Role.USE)) {
                    inHexEntry = view.symbol(word.text())
                            .map(symbol -> symbol.type() == SymbolType.HEX)
                            .orElse(true);
                }
                boolean isValue = word.role() == FileScan.Role.VALUE;
                if ((isValue || word.role() == FileScan.Role.USE)
                        && !word.hasMacros()
                        && !view.mayBeDefined(word.text())
                        && !UndefinedNames.isNumber(
                                word.text(),
                                isValue && (inHexEntry || statement.keyword().equals("set")))) {
                    String hint = hints.size() < MAX_SUGGESTIONS
                            ? hints.computeIfAbsent(word.text(), view.analysis::didYouMean)
                            : "";
                    found.add(new Problem(
                            file.span(word.start(), word.end()),
                            Diagnostic.Severity.WARNING,
                            "undefined-symbol",
                            word.text() + " is used, but no Kconfig file defines it" + hint));
                }
            }
        }
        return found;
    }
}
