/** Writes the stubs' text. */
@NullMarked
package io.github.kconfig4j.stubs.write;

import org.jspecify.annotations.NullMarked;
