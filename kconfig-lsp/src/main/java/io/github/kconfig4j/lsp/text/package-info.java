/** The text of one file: its places, its kind, and the names that it spells. */
@NullMarked
package io.github.kconfig4j.lsp.text;

import org.jspecify.annotations.NullMarked;
