/** The commands that a tree runs while it loads. */
@NullMarked
package io.github.kconfig4j.probe;

import org.jspecify.annotations.NullMarked;
