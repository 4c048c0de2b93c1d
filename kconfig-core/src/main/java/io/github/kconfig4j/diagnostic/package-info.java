/** Errors and warnings, as values with a place. */
@NullMarked
package io.github.kconfig4j.diagnostic;

import org.jspecify.annotations.NullMarked;
