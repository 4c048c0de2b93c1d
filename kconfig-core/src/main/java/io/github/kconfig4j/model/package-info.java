/** A loaded tree: symbols, menus and expressions. Immutable. Its interfaces are not for users to implement. */
@NullMarked
package io.github.kconfig4j.model;

import org.jspecify.annotations.NullMarked;
