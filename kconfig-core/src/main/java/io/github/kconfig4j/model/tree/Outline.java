package io.github.kconfig4j.model.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a writer needs of each node, side by side in arrays. Fetching it from the nodes themselves, which lie scattered in
 * memory, takes most of the time for a large tree.
 */
public final class Outline {
    /** The id of the node's symbol, or -1. */
    public final int[] symbolIds;

    /** The block that the node stands in. */
    public final Node[] blocks;

    /** The name, where the node is the first entry of a bool or tristate that is ever written. */
    public final @Nullable String[] logicalNames;

    public Outline(List<Node> nodes) {
        symbolIds = new int[nodes.size()];
        blocks = new Node[symbolIds.length];
        logicalNames = new String[symbolIds.length];
        for (int i = 0; i < symbolIds.length; i++) {
            Node node = nodes.get(i);
            blocks[i] = requireNonNull(node.block);
            symbolIds[i] = -1;
            if (node.item instanceof TreeSymbol symbol) {
                symbolIds[i] = symbol.id;
                logicalNames[i] = symbol.type.isLogical() && !symbol.neverWritten && symbol.nodes.get(0) == node
                        ? symbol.name
                        : null;
            }
        }
    }
}
