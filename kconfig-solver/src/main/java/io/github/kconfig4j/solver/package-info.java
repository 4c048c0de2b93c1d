/**
 * {@link io.github.kconfig4j.solver.Solver} finds the changes that turn an option on;
 * {@link io.github.kconfig4j.solver.Lint} finds defects; {@link io.github.kconfig4j.solver.Sampler} picks
 * configurations to test.
 */
@NullMarked
package io.github.kconfig4j.solver;

import org.jspecify.annotations.NullMarked;
