/** The record of how a module was built, which its archives carry: its format, and finding it on a class path. */
@NullMarked
package io.github.kconfig4j.record;

import org.jspecify.annotations.NullMarked;
