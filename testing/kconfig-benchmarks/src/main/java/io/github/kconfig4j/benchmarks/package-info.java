/** The benchmarks behind docs/performance.md. */
@NullMarked
package io.github.kconfig4j.benchmarks;

import org.jspecify.annotations.NullMarked;
