package io.github.kconfig4j.model;

import io.github.kconfig4j.diagnostic.Location;
import java.util.List;
import java.util.Optional;

/** An entry in the menu tree. {@code if} blocks are not entries: they are part of their contents' dependencies. */
public interface MenuNode {
    /** The statement that made an entry. */
    enum Kind {
        /** {@code menu}, or the root. */
        MENU,
        /** {@code config}. */
        CONFIG,
        /** {@code menuconfig}. */
        MENUCONFIG,
        /** {@code choice}. */
        CHOICE,
        /** {@code comment}. */
        COMMENT
    }

    /** Returns the statement that made this entry. */
    Kind kind();

    /** Returns the symbol that it defines. */
    Optional<Symbol> symbol();

    /** Returns the choice that it defines. */
    Optional<Choice> choice();

    /** Returns its prompt, or the title of a menu, or the text of a comment. */
    Optional<String> prompt();

    /** Returns its help text, without the indentation. */
    Optional<String> help();

    /** Returns its own dependencies and those of the blocks around it. */
    Expr dependency();

    /** Returns the condition under which it shows. */
    Expr visibility();

    /** Returns the entry that it is shown under; none for the root. */
    Optional<MenuNode> parent();

    /** Returns the entries shown under it: a block's contents, or those that follow a symbol and depend on it. */
    List<MenuNode> children();

    /** Returns its place. */
    Location location();
}
