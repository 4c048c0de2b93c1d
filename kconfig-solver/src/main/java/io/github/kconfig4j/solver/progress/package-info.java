/** Tells of long work. */
@NullMarked
package io.github.kconfig4j.solver.progress;

import org.jspecify.annotations.NullMarked;
