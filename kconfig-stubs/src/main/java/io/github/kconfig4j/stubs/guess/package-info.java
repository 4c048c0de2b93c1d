/** Guesses which stubs a framework must still know, for types that no list names under {@code <stubs>true</stubs>}. It is kept
 * for the builds that rely on it, and gets no new rules. No other package names it. */
@NullMarked
package io.github.kconfig4j.stubs.guess;

import org.jspecify.annotations.NullMarked;
