/** Changes to Maven's model, made before the first goal and kept right while the build runs. */
@NullMarked
package io.github.kconfig4j.maven.extension;

import org.jspecify.annotations.NullMarked;
