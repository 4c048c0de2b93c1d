package io.github.kconfig4j.diagnostic;

import java.util.List;
import java.util.stream.Collectors;

/** A fault in the user's input, or a file that cannot be read or written. Its message is ready to print. */
public final class KconfigException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    /** Reports several faults at once. */
    public KconfigException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Reports one fault. */
    public KconfigException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    /** Returns the errors, with the warnings and printed text that came before them. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
