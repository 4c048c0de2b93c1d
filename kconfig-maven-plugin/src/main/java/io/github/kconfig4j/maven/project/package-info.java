/** Maven's model and session, read: the modules, their folders, their Java, and places in their POMs. */
@NullMarked
package io.github.kconfig4j.maven.project;

import org.jspecify.annotations.NullMarked;
