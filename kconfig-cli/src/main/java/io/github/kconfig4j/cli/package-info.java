/** The command line. It is a program, and no API. */
@NullMarked
package io.github.kconfig4j.cli;

import org.jspecify.annotations.NullMarked;
