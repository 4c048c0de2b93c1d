/** Decides how a command runs: in order, beside others, or from the cache. */
@NullMarked
package io.github.kconfig4j.probe.run;

import org.jspecify.annotations.NullMarked;
