/** The values of the libraries that a module takes from a repository, as their records give them. */
@NullMarked
package io.github.kconfig4j.maven.libraries;

import org.jspecify.annotations.NullMarked;
