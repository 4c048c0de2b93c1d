package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.tree.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects a load's diagnostics, up to a number that a person could read. */
public final class Report implements Consumer<Diagnostic> {
    private static final int MAX_ERRORS = 30;
    private static final int MAX_OTHERS = 2000;

    private final List<Diagnostic> all = new ArrayList<>();
    private int errors;
    private Supplier<@Nullable String> dialectAdvice = () -> null;

    /** Harmless oddities, made only for a linter. */
    public final List<Supplier<Diagnostic>> remarks = new ArrayList<>();

    @Override
    public void accept(Diagnostic diagnostic) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            all.add(diagnostic);
            if (++errors == MAX_ERRORS) {
                throw new KconfigException(Diagnostic.error(
                        "limit",
                        Location.of(diagnostic.location().file()),
                        "stopping after " + MAX_ERRORS + " errors"));
            }
        } else if (wantsWarnings()) {
            all.add(diagnostic);
            if (!wantsWarnings()) {
                all.add(Diagnostic.warning(
                        "limit", diagnostic.location(), "no warnings are reported after the first " + MAX_OTHERS));
            }
        }
    }

    /** Sets what to say if the load fails, where the tree is known to need another dialect. */
    void adviseOnErrors(Supplier<@Nullable String> advice) {
        dialectAdvice = advice;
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
        String advice = dialectAdvice.get();
        for (int i = 0; advice != null && i < both.size(); i++) {
            Diagnostic first = both.get(i);
            if (first.severity() == Diagnostic.Severity.ERROR) {
                // The other faults most likely have the same cause, and the error's own advice is only a guess.
                int guess = first.message().indexOf(Rules.ADVICE);
                return new KconfigException((guess < 0
                                ? first
                                : Diagnostic.error(
                                                first.code(),
                                                first.location(),
                                                first.message().substring(0, guess))
                                        .withNotes(first.notes()))
                        .withNotes(List.of(advice)));
            }
        }
        return new KconfigException(both);
    }
}
