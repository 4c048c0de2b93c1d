/** Tells the proof of the features what Maven knows of a project, and reports its verdict. */
@NullMarked
package io.github.kconfig4j.maven.proof;

import org.jspecify.annotations.NullMarked;
