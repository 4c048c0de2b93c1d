/** A module's tree and its layers of values, loaded and resolved. */
@NullMarked
package io.github.kconfig4j.maven.values;

import org.jspecify.annotations.NullMarked;
