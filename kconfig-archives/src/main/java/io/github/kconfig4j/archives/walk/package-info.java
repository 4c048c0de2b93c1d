/** Goes through the files of an archive and of the archives inside it, in memory and within limits. */
@NullMarked
package io.github.kconfig4j.archives.walk;

import org.jspecify.annotations.NullMarked;
