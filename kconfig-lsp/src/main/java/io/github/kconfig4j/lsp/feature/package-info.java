/** What an editor can ask, each in plain terms that know no protocol. */
@NullMarked
package io.github.kconfig4j.lsp.feature;

import org.jspecify.annotations.NullMarked;
