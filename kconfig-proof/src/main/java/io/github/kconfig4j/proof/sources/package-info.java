/** The files and jars of all configurations, and when each is there. */
@NullMarked
package io.github.kconfig4j.proof.sources;

import org.jspecify.annotations.NullMarked;
