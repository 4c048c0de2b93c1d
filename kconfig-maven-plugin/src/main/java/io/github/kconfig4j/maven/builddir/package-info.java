/** The owner of the build directories, and the only code that deletes. */
@NullMarked
package io.github.kconfig4j.maven.builddir;

import org.jspecify.annotations.NullMarked;
