/** Finds source files, and tells by syntax alone what they name. */
@NullMarked
package io.github.kconfig4j.stubs.survey;

import org.jspecify.annotations.NullMarked;
