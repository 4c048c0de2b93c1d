/** What javac knows of the features, and what of it the stubs keep. */
@NullMarked
package io.github.kconfig4j.stubs.model;

import org.jspecify.annotations.NullMarked;
