/** Picks a few configurations that cover each value of the options, or each pair of values. */
@NullMarked
package io.github.kconfig4j.solver.sample;

import org.jspecify.annotations.NullMarked;
