package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.lsp.text.Span;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something to mark in a file. */
public record Problem(Span span, Diagnostic.Severity severity, String code, String message) {
    /** A reason says what is wrong, but the way through the files only repeats what the editor shows. */
    static Problem of(Span span, Diagnostic diagnostic) {
        String message = Stream.concat(
                        Stream.of(diagnostic.message()),
                        diagnostic.notes().stream().filter(note -> !note.startsWith("sourced from ")))
                .collect(Collectors.joining("\n"));
        return new Problem(span, diagnostic.severity(), diagnostic.code(), message);
    }
}
