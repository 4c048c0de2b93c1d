/** Picks the configurations to compile, until all are accounted for, and finds the causes of the errors. */
@NullMarked
package io.github.kconfig4j.proof.search;

import org.jspecify.annotations.NullMarked;
