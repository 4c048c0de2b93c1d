/** Generates the stubs of Java features that are off. */
@NullMarked
package io.github.kconfig4j.stubs;

import org.jspecify.annotations.NullMarked;
