/** Runs commands: processes, the rule for what runs at once, and the cache. */
@NullMarked
package io.github.kconfig4j.probe.run;

import org.jspecify.annotations.NullMarked;
