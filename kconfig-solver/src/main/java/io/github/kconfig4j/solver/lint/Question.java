package io.github.kconfig4j.solver.lint;

import io.github.kconfig4j.diagnostic.Location;
import java.util.Optional;
import java.util.function.Function;

/** Something that lint asks a prover about a place, and the defect that may come of it. */
record Question(Location location, Function<Prover, Optional<Defect>> ask) {}
