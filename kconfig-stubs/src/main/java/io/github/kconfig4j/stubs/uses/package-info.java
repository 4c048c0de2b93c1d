/** Finds what the remaining code uses of the features. */
@NullMarked
package io.github.kconfig4j.stubs.uses;

import org.jspecify.annotations.NullMarked;
