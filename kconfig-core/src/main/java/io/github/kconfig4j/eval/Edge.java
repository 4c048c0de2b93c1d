package io.github.kconfig4j.eval;

import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import org.jspecify.annotations.Nullable;

/**
 * One step's need of another.
 *
 * @param entry the entry or block whose line or place makes the need, if one does
 * @param cause that line; null for the block around the entry
 */
record Edge(
        int target,
        Edge.Use use,
        @Nullable Node entry,
        @Nullable Property cause) {
    /** What the other step is needed for. */
    enum Use {
        /** A dependency, or a line's {@code if}. */
        CONDITION,
        /** It is the symbol that selects or implies. */
        SOURCE,
        /** A range's bound. */
        BOUND,
        /** Anything else, such as a default's value. */
        VALUE
    }
}
