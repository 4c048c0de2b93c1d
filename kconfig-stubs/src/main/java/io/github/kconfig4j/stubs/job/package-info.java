/** What the generator is asked and what it answers, in a form that can travel to another JVM. */
@NullMarked
package io.github.kconfig4j.stubs.job;

import org.jspecify.annotations.NullMarked;
