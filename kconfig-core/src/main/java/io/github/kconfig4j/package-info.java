/** Entry points: load a {@link io.github.kconfig4j.Kconfig} tree, resolve it, write the result. */
@NullMarked
package io.github.kconfig4j;

import org.jspecify.annotations.NullMarked;
