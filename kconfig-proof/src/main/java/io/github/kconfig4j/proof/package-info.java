/** Proves that the Java code of every configuration finds what it uses. It knows no Maven, and serves only the plugin. */
@NullMarked
package io.github.kconfig4j.proof;

import org.jspecify.annotations.NullMarked;
