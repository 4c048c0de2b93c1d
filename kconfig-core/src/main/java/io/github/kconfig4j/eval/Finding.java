package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.tree.Item;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic about an assignment, with what a summary needs to sort and group it.
 *
 * @param root the symbol at the end of the chain of reasons, where there is a chain
 * @param takenBy the name of the layer that superseded it, if one did
 */
record Finding(
        Diagnostic diagnostic,
        Finding.Topic topic,
        Assignment assignment,
        @Nullable Item root,
        String takenBy) {
    /** In the order in which a summary shows them. */
    enum Topic {
        LOST,
        /** An unknown name that is probably a slip of the keys. */
        MISSPELT,
        UNKNOWN,
        SUPERSEDED
    }
}
