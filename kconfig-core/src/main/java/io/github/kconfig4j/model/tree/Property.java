package io.github.kconfig4j.model.tree;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One attribute line of an entry. Like all of this package, it changes only while its tree is being built. */
public final class Property {
    public enum Kind {
        PROMPT,
        DEPENDS,
        VISIBLE,
        DEFAULT,
        RANGE,
        SELECT,
        IMPLY,
        /** {@code set}: a value for another symbol, which beats the user's. It stands among that symbol's defaults. */
        SET,
        /** {@code set default}: the same, but the user's value beats it. */
        SET_DEFAULT
    }

    public final Kind kind;
    public final Node node;
    private final int line;
    private final int offset;

    /** A default's value, a range's low bound, or the target of a select or imply. */
    public Expr value = Exprs.YES;

    public Expr high = Exprs.YES;

    /** The symbol that a {@code set} gives its value to. */
    public @Nullable TreeSymbol target;

    /** Its own {@code if}, or the expression of {@code depends on} or {@code visible if}. */
    public @Nullable Expr condition;

    public Property(Kind kind, Node node, int line, int offset) {
        this.kind = kind;
        this.node = node;
        this.line = line;
        this.offset = offset;
    }

    /** The symbol whose entry holds this. */
    public TreeSymbol owner() {
        return (TreeSymbol) requireNonNull(node.item);
    }

    public Expr fullCondition() {
        return Exprs.orYes(Exprs.and(node.fullDependency, condition));
    }

    public Location location() {
        return node.file.location(line, offset);
    }

    public Diagnostic warning(String code, String message) {
        return node.file.warning(code, line, offset, message);
    }

    public Diagnostic error(String code, String message) {
        return node.file.error(code, line, offset, message);
    }

    /** Appends, allocating only for the first element: most of a tree's lists stay empty. */
    public static <T> List<T> append(List<T> list, T element) {
        List<T> grown = list.isEmpty() ? new ArrayList<>(2) : list;
        grown.add(element);
        return grown;
    }
}
