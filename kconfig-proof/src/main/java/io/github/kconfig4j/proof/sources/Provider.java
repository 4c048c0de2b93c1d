package io.github.kconfig4j.proof.sources;

import io.github.kconfig4j.solver.space.Condition;

/** A source as some unit sees it: when its own text is there, and when a stub may be. */
public record Provider(Source source, Condition real, Condition stubbed) {
    public Condition there() {
        return real.or(stubbed);
    }
}
