/**
 * The owner of the build directories, and the only code that deletes. It takes the state that a module's files must have,
 * and decides alone what goes, what stays, and when to refuse. Only {@code Ownership}, {@code Layouts} and {@code GoalSwitch}
 * know Maven.
 */
@NullMarked
package io.github.kconfig4j.maven.builddir;

import org.jspecify.annotations.NullMarked;
