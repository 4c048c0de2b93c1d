package io.github.kconfig4j.solver.sample;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import java.util.Map;

/** One configuration of a sample, as changes to the base. */
public record Pick(String name, Configuration base, Map<Symbol, String> changes) {
    public Configuration resolve() {
        return SampleSpace.apply(base, changes);
    }
}
