package io.github.kconfig4j.solver;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import java.util.Map;

/** One configuration of a sample, as changes to the base. */
record Pick(String name, Configuration base, Map<Symbol, String> changes) {
    Configuration resolve() {
        return SampleSpace.apply(base, changes);
    }
}
