/** What a feature owns, and what that adds to its module. */
@NullMarked
package io.github.kconfig4j.maven.feature;

import org.jspecify.annotations.NullMarked;
