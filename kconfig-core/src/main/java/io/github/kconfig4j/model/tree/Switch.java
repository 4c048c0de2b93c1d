package io.github.kconfig4j.model.tree;

/** One way in which dialects differ. */
public enum Switch {
    /** Linux's macro language. Without it, {@code $(X)} is text. */
    MACROS,
    /** Calls with a space, {@code macro} and the predefined functions. */
    DRAFT_MACROS,
    /** Configuration files as people type them, where conf would drop or misread a line. */
    LENIENT_VALUES,
    /** {@code transitional} and {@code depends on X if Y}. */
    NEWEST_SYNTAX,
    /** {@code def_int}, {@code def_hex} and {@code def_string}. */
    TYPED_DEFAULTS,
    /** {@code rsource}, {@code osource}, {@code orsource} and globs. */
    RELATIVE_SOURCE,
    /** {@code ---help---}, {@code option modules} and the like, and unquoted {@code source}. */
    OLD_SPELLINGS,
    /** {@code option env} and {@code boolean}. */
    OPTION_ENV,
    /** {@code $SYMBOL} in {@code source} and {@code mainmenu}. */
    SYMBOLS_IN_PATHS,
    /** {@code $VARIABLE} in any string. */
    VARIABLES_IN_STRINGS,
    /** Choices have a mode, and can be tristate, optional and named. */
    CHOICE_MODES,
    /** Any text may follow "is not set". */
    LOOSE_NOT_SET,
    /** A user's number outside the range is ignored, not moved into it. */
    RANGE_REJECTS,
    /** A default outside the range becomes the bound in a standard spelling, not the bound as written. */
    RANGE_REFORMATS,
    /** A number with no value is empty, not 0. */
    EMPTY_NUMBERS,
    /** A symbol that is implied by y cannot be m. */
    STRONG_IMPLY,
    /** A dependency loop is a warning. */
    LOOPS_WARN,
    /** The output of the time before Linux 4.18: no "end of" comments, a line for a hidden symbol whose default is n, and quoted strings in auto.conf. */
    OLD_OUTPUT,
    /** What Kconfiglib alone does. */
    KCONFIGLIB
}
