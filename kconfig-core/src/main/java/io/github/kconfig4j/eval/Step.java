package io.github.kconfig4j.eval;

import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;

/** One thing to compute in an evaluation. */
final class Step {
    enum Kind {
        SYMBOL,
        /** A number's value before its range, for a bound that depends on it. */
        DRAFT,
        /** The dependency that a block passes to its contents. */
        INHERITED,
        /** The {@code visible if} that a block passes to the prompts inside. */
        PROMPT_LIMIT,
        /** A choice's mode. */
        MODE,
        /** A choice's pick. */
        PICK
    }

    final Kind kind;
    private final Object subject;

    Step(Kind kind, Object subject) {
        this.kind = kind;
        this.subject = subject;
    }

    Item item() {
        return (Item) subject;
    }

    Node block() {
        return (Node) subject;
    }

    boolean isBlock() {
        return subject instanceof Node;
    }

    /** A name with no type has no value to compute, and most blocks limit no prompt. */
    boolean hasEffect() {
        return kind == Kind.SYMBOL
                ? item().type != SymbolType.UNKNOWN
                : kind != Kind.PROMPT_LIMIT || block().promptLimit != null;
    }
}
