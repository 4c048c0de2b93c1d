/** Compiles some files of one configuration in memory, with its stubs. */
@NullMarked
package io.github.kconfig4j.proof.trial;

import org.jspecify.annotations.NullMarked;
