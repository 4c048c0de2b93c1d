package io.github.kconfig4j.solver.sample;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;

/** The errors that end a search with no sample. */
final class Refusals {
    /** Beyond this, a sample takes minutes to find and nobody could build it. */
    static final int LIMIT = 2000;

    private Refusals() {}

    static KconfigException noConfiguration(SampleSpace space) {
        return of(
                space.base,
                space.inquiry.isOutOfTime()
                        ? "time ran out before any configuration was found; allow the solver more"
                        : "every configuration has a select force a symbol past its dependencies; lint shows which");
    }

    static KconfigException tooMany(Configuration base, String what) {
        return of(base, what + "; name those that matter with 'vary' (--vary=A,B or -Dkconfig.vary=A,B)");
    }

    static KconfigException of(Configuration base, String message) {
        return new KconfigException(Diagnostic.error(
                "sample", Location.of(base.kconfig().files().keySet().iterator().next()), message));
    }
}
