/** What the proof is told of a project. */
@NullMarked
package io.github.kconfig4j.proof.project;

import org.jspecify.annotations.NullMarked;
