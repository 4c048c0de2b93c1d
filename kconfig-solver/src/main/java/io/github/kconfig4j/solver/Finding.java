package io.github.kconfig4j.solver;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.solver.lint.Defect;
import java.util.Map;

/** One defect of a tree. */
public final class Finding {
    private final Check check;
    private final Diagnostic diagnostic;
    private final Map<String, String> witness;

    Finding(Defect defect) {
        check = Check.of(defect.rule());
        diagnostic = defect.diagnostic();
        witness = defect.witness();
    }

    /** Returns the kind of defect. */
    public Check check() {
        return check;
    }

    /** Returns its place and description. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** For {@link Check#UNMET_SELECT}, returns the assignments by symbol name that show it, on top of the defaults. */
    public Map<String, String> witness() {
        return witness;
    }

    @Override
    public String toString() {
        return diagnostic.toString();
    }
}
