/** The Maven goals. Their names and parameters are the interface; these classes are no API. */
@NullMarked
package io.github.kconfig4j.maven;

import org.jspecify.annotations.NullMarked;
