/** Finds the fewest assignments that reach some goals, or says in terms of the tree why none do. */
@NullMarked
package io.github.kconfig4j.solver.enable;

import org.jspecify.annotations.NullMarked;
