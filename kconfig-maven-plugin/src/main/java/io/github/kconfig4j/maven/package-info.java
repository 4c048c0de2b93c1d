/**
 * What Maven names: the goals, their parameters and the extension. Each takes its parameters and makes one call to a package
 * below. The names of goals and parameters are the interface; no class here or below is API.
 */
@NullMarked
package io.github.kconfig4j.maven;

import org.jspecify.annotations.NullMarked;
