package io.github.kconfig4j.model;

import java.util.List;
import java.util.Optional;

/** A name that has a value. A {@code config} entry defines it, perhaps in several places. */
public non-sealed interface Symbol extends Expr {
    /** Returns the name, without a prefix. */
    String name();

    /** Returns the declared type. */
    SymbolType type();

    /** Returns the entries that define it; none for a name or number that expressions only mention. */
    List<MenuNode> definitions();

    /** Returns the first prompt among its definitions. */
    Optional<String> prompt();

    /** Returns the first help text among its definitions. */
    Optional<String> help();

    /** Returns the dependency that limits an {@code imply}, and past which a {@code select} gets a warning. */
    Expr dependency();

    /** Returns the condition under which a user can set it: n if it has no prompt. */
    Expr visibility();

    /** Returns its defaults. The first whose condition holds applies. */
    List<Default> defaults();

    /** Returns its ranges. The first whose condition holds applies. */
    List<Range> ranges();

    /** Returns the {@code select} statements that name it. */
    List<Select> selectedBy();

    /** Returns the {@code imply} statements that name it. */
    List<Select> impliedBy();

    /** Returns the choice that it is a member of. */
    Optional<Choice> choice();

    /** Returns whether it is {@code transitional}: read from a configuration, and never written. */
    boolean isTransitional();
}
