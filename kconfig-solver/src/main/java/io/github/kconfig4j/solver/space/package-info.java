/** All the configurations that some trees allow, and questions about conditions in them. */
@NullMarked
package io.github.kconfig4j.solver.space;

import org.jspecify.annotations.NullMarked;
