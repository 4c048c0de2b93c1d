package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.proof.javac.Declaration;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.solver.space.Condition;
import java.util.Set;

/**
 * What a type looked like in one compilation.
 *
 * @param when a condition under which it looks so
 */
record Sighting(Condition when, Source origin, boolean isStub, Set<Declaration> shape) {}
