/** All that asks javac. It may run on another JDK, so it uses only the JDK and the stubs' classes. */
@NullMarked
package io.github.kconfig4j.proof.javac;

import org.jspecify.annotations.NullMarked;
