/** The predefined probes of the C toolchain and of pkg-config: what each builds, and what makes its answer true. */
@NullMarked
package io.github.kconfig4j.probe.checks;

import org.jspecify.annotations.NullMarked;
