package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.analysis.Doubts;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.lsp.project.Layers;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Span;
import io.github.kconfig4j.lsp.text.ValueLine;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The assignments of one file that do not hold, judged on top of the layers beneath it. */
final class ValueProblems {
    private static final Set<String> OF_THE_NAME = Set.of("unknown-symbol", "undefined-symbol", "renamed");
    private static final Set<String> OF_THE_VALUE = Set.of("wrong-type", "unquoted-string", "out-of-range");

    /** No probe's answer and no other file could mend these. */
    private static final Set<String> OF_THE_SPELLING =
            Set.of("unreadable-line", "ambiguous-line", "unquoted-string", "reassigned");

    private final View view;
    private final Document file;
    private final Doubts doubts;

    private ValueProblems(View view, Document file, Configuration config) {
        this.view = view;
        this.file = file;
        doubts = new Doubts(config);
    }

    static List<Problem> of(View view, Document file) {
        try {
            return of(view, file, new Layers(view).with(file));
        } catch (KconfigException unreadable) {
            Diagnostic error = unreadable.diagnostics().get(0);
            boolean here = error.location().file().equals(view.nameOf(file.path));
            int line = here ? Math.max(0, error.location().line() - 1) : 0;
            Span span = file.span(file.lineStart(line), file.lineEnd(line));
            return List.of(
                    here
                            ? Problem.of(span, error)
                            : new Problem(span, error.severity(), error.code(), error.toString()));
        }
    }

    static List<Problem> of(View view, Document file, Configuration config) {
        ValueProblems problems = new ValueProblems(view, file, config);
        String name = view.nameOf(file.path);
        return config.diagnostics().stream()
                .filter(each -> each.location().file().equals(name))
                .flatMap(each -> problems.marked(each).stream())
                .toList();
    }

    private Optional<Problem> marked(Diagnostic diagnostic) {
        int line = Math.max(0, diagnostic.location().line() - 1);
        ValueLine parts = ValueLine.of(file, line, view.prefix()).orElse(null);
        String code = diagnostic.code();
        if (parts == null) {
            return Optional.of(Problem.of(file.span(file.lineStart(line), file.lineEnd(line)), diagnostic));
        } else if (!OF_THE_SPELLING.contains(code) && !isSure(diagnostic, parts)) {
            return Optional.empty();
        } else if (OF_THE_NAME.contains(code)) {
            return Optional.of(ofName(diagnostic, parts));
        }
        boolean ofValue = OF_THE_VALUE.contains(code) && parts.valueStart() >= 0 && parts.valueStart() < parts.end();
        return Optional.of(
                Problem.of(file.span(ofValue ? parts.valueStart() : parts.start(), parts.end()), diagnostic));
    }

    private boolean isSure(Diagnostic diagnostic, ValueLine parts) {
        // A value of the wrong type is rejected before anything is evaluated.
        return (diagnostic.code().equals("wrong-type") && parts.valueStart() >= 0)
                || (view.analysis.isWhole()
                        && view.symbol(parts.name()).filter(doubts::isDoubtful).isEmpty());
    }

    /** The name of another architecture or board is no typo, and is a fault only in a file that this build reads. */
    private Problem ofName(Diagnostic diagnostic, ValueLine parts) {
        Span span = file.span(parts.nameStart(), parts.nameEnd());
        if (diagnostic.code().equals("renamed")
                || view.symbol(parts.name()).isPresent()
                || !view.mayBeDefined(parts.name())) {
            return Problem.of(span, diagnostic);
        }
        String where = view.entries(parts.name()).stream()
                .map(place -> view.nameOf(place.file()))
                .findFirst()
                .orElse(null);
        boolean lost = parts.valueStart() >= 0 && new Layers(view).has(file.path);
        if (where == null && lost) {
            return Problem.of(span, diagnostic);
        }
        return new Problem(
                span,
                lost ? Diagnostic.Severity.WARNING : Diagnostic.Severity.INFO,
                "unread-symbol",
                "this has no effect in this build, which "
                        + (where == null
                                ? "has no symbol " + parts.name()
                                : "does not read " + where + ", where " + parts.name() + " is defined"));
    }
}
