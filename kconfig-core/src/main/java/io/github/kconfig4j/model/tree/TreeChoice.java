package io.github.kconfig4j.model.tree;

import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A choice, with its members gathered from all its entries. */
public final class TreeChoice extends Item implements Choice {
    public final List<TreeSymbol> members = new ArrayList<>();
    public boolean optional;
    public @Nullable String name;

    public TreeChoice(int id) {
        super(id);
    }

    @Override
    public List<Symbol> members() {
        return Collections.unmodifiableList(members);
    }

    @Override
    public boolean isOptional() {
        return optional;
    }

    @Override
    public String toString() {
        return "<choice" + prompt().map(text -> " \"" + text + '"').orElse("") + ">";
    }
}
