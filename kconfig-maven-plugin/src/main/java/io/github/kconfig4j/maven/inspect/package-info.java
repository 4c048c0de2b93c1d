/** The goals that only read the tree, or save values. */
@NullMarked
package io.github.kconfig4j.maven.inspect;

import org.jspecify.annotations.NullMarked;
