/** What the user is told: the faults by their causes, the remedies, and what was not proved. */
@NullMarked
package io.github.kconfig4j.proof.report;

import org.jspecify.annotations.NullMarked;
