package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Collects a load's diagnostics, up to a number that a person could read. */
public final class Report implements Consumer<Diagnostic> {
    private static final int MAX_ERRORS = 30;
    private static final int MAX_OTHERS = 2000;

    private final List<Diagnostic> all = new ArrayList<>();
    private int errors;
    private final int maxErrors;

    /** Tells whose tree it is, if the load fails. */
    byte[] topFile = {};

    Collection<Path> filesRead = List.of();

    /** Harmless oddities, made only for a linter. */
    public final List<Supplier<Diagnostic>> remarks = new ArrayList<>();

    /** Returns one for a load that goes on in spite of errors. */
    public static Report tolerant() {
        return new Report(Integer.MAX_VALUE);
    }

    public Report() {
        this(MAX_ERRORS);
    }

    public Report(int maxErrors) {
        this.maxErrors = maxErrors;
    }

    @Override
    public void accept(Diagnostic diagnostic) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            if (errors == MAX_OTHERS) {
                return;
            }
            all.add(diagnostic);
            if (++errors == maxErrors) {
                throw new KconfigException(Diagnostic.error(
                        "limit", Location.of(diagnostic.location().file()), "stopping after " + maxErrors + " errors"));
            }
        } else if (wantsWarnings()) {
            all.add(diagnostic);
            if (!wantsWarnings()) {
                all.add(Diagnostic.warning(
                        "limit", diagnostic.location(), "no warnings are reported after the first " + MAX_OTHERS));
            }
        }
    }

    boolean wantsWarnings() {
        return all.size() - errors < MAX_OTHERS;
    }

    public List<Diagnostic> diagnostics() {
        return List.copyOf(all);
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** Returns an exception with all that was reported, and then the errors that ended the load. */
    public KconfigException failure(List<Diagnostic> fatal) {
        List<Diagnostic> both = new ArrayList<>(all);
        both.addAll(fatal);
        return new KconfigException(both);
    }
}
