/** Which tree a file belongs to, and that tree as it is loaded now. */
@NullMarked
package io.github.kconfig4j.lsp.project;

import org.jspecify.annotations.NullMarked;
