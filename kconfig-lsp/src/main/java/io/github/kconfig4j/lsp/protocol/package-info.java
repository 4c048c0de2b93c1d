/** The only package that speaks the Language Server Protocol. */
@NullMarked
package io.github.kconfig4j.lsp.protocol;

import org.jspecify.annotations.NullMarked;
