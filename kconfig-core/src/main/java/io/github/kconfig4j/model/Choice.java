package io.github.kconfig4j.model;

import java.util.List;

/**
 * A group of symbols of which one is y. The older dialects give a choice a mode of its own (y: one member is picked; m:
 * any can be modules; n: all are off), and there the members' dependencies name the choice as an expression.
 */
public non-sealed interface Choice extends Expr {
    /** Returns bool or, in the older dialects, tristate. */
    SymbolType type();

    /** Returns its {@code choice} entries; only a named choice has several. */
    List<MenuNode> definitions();

    /** Returns the members, in order. */
    List<Symbol> members();

    /** Returns its defaults, whose values are members. */
    List<Default> defaults();

    /** Returns the condition under which its prompt shows. */
    Expr visibility();

    /** Returns whether all members may be off. */
    boolean isOptional();
}
