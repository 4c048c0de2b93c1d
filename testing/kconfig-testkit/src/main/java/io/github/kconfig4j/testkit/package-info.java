/** What the tests and benchmarks of several modules share. */
@NullMarked
package io.github.kconfig4j.testkit;

import org.jspecify.annotations.NullMarked;
