/** What an editor needs: the record of a build, a load that replays it, and which values rest on something unknown. */
@NullMarked
package io.github.kconfig4j.analysis;

import org.jspecify.annotations.NullMarked;
