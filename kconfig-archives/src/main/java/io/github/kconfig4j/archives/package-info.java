/** The records that builds leave in their archives. */
@NullMarked
package io.github.kconfig4j.archives;

import org.jspecify.annotations.NullMarked;
