/** The terminal editor: see {@link io.github.kconfig4j.menuconfig.Menuconfig}. */
@NullMarked
package io.github.kconfig4j.menuconfig;

import org.jspecify.annotations.NullMarked;
