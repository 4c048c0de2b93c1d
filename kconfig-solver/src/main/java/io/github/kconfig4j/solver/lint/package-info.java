/**
 * Finds the defects of a tree, and writes them as SARIF. Why a symbol can never be on is what {@code enable} says of an
 * impossible goal.
 */
@NullMarked
package io.github.kconfig4j.solver.lint;

import org.jspecify.annotations.NullMarked;
