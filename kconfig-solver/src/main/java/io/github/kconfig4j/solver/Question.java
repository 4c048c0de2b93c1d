package io.github.kconfig4j.solver;

import io.github.kconfig4j.diagnostic.Location;
import java.util.Optional;
import java.util.function.Function;

/** Something that lint asks about a place: a literal, and how to turn the answer into findings. */
record Question(Location location, Function<Prover, Optional<Finding>> ask) {}
