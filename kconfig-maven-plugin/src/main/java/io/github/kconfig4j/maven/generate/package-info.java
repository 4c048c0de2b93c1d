/** The outputs of the generate goals. */
@NullMarked
package io.github.kconfig4j.maven.generate;

import org.jspecify.annotations.NullMarked;
