/** The check of what a module ships: which archives it has, and what they must not hold. */
@NullMarked
package io.github.kconfig4j.maven.shipping;

import org.jspecify.annotations.NullMarked;
