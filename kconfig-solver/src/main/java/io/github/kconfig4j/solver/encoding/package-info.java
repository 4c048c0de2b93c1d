/**
 * A tree as a boolean circuit, Sat4j to ask about it, and trials that confirm an answer on the core's evaluator. A rule
 * that gives a symbol its value belongs here.
 */
@NullMarked
package io.github.kconfig4j.solver.encoding;

import org.jspecify.annotations.NullMarked;
