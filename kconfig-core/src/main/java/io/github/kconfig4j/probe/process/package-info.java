/** Starts and ends processes: a shell for each command, and Python for the functions of a tree. */
@NullMarked
package io.github.kconfig4j.probe.process;

import org.jspecify.annotations.NullMarked;
