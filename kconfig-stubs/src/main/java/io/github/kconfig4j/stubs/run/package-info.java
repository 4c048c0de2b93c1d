/** Runs a job on the build's JDK. */
@NullMarked
package io.github.kconfig4j.stubs.run;

import org.jspecify.annotations.NullMarked;
