/** Builds of many configurations, and the reduction of their failures. */
@NullMarked
package io.github.kconfig4j.maven.matrix;

import org.jspecify.annotations.NullMarked;
