/** Finds in archives what a build must not ship. It knows files and folders, and no build tool. */
@NullMarked
package io.github.kconfig4j.archives.check;

import org.jspecify.annotations.NullMarked;
