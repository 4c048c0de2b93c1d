package io.github.kconfig4j.model.tree;

/** One way in which dialects differ. */
public enum Switch {
    // Macros and variables

    /** Linux's macro language. Without it, {@code $(X)} is text. */
    MACROS,
    /** Calls with a space, {@code macro} and the predefined functions. */
    DRAFT_MACROS,
    /** A Python module may define functions. */
    PYTHON_FUNCTIONS,
    /** The tree cannot do without its Python module, so a call that nothing answers for lack of it is an error. */
    NEEDS_PYTHON_MODULE,
    /** {@code $SYMBOL} in {@code source} and {@code mainmenu}. */
    SYMBOLS_IN_PATHS,
    /** {@code $VARIABLE} in any string. */
    VARIABLES_IN_STRINGS,
    /** A symbol with {@code option env} also defines a variable of its own name. */
    ENV_DEFINES_VARIABLE,
    /** The variable ZEPHYR_BASE is the source tree, unless it is set. */
    ZEPHYR_BASE_IS_TREE,

    // Syntax

    /** {@code transitional}. */
    TRANSITIONAL,
    /** {@code depends on X if Y}. */
    CONDITIONAL_DEPENDS,
    /** {@code def_int}, {@code def_hex} and {@code def_string}. */
    TYPED_DEFAULTS,
    /** {@code tristate}, {@code def_tristate} and {@code def_bool} are errors. */
    PLAIN_TYPES_ONLY,
    /** {@code configdefault}. */
    CONFIGDEFAULT,
    /** {@code set} and {@code set default}. */
    SET,
    /** {@code warning "text"} in an entry. */
    WARNING_ATTRIBUTE,
    /** {@code option modules}, {@code option defconfig_list} and {@code option allnoconfig_y}. */
    OPTIONS,
    /** {@code option env} and {@code boolean}. */
    OPTION_ENV,
    /** Paths and prompts need no quotes. */
    BARE_STRINGS,
    /** A backslash continues a line inside a string or a variable's value, too. */
    JOINED_STRINGS,
    /** {@code ---help---}. */
    DASHED_HELP,
    /** Any dashes and blanks may stand around {@code help}. */
    ANY_HELP_SPELLING,
    /** The line after {@code help} is help text only if it is indented. */
    HELP_NEEDS_INDENT,
    /** Menus and comments can have help. */
    MENU_HELP,
    /** A choice's name may be in quotes. */
    QUOTED_CHOICE_NAMES,

    // Files

    /** {@code rsource}, {@code osource}, {@code orsource} and globs. */
    RELATIVE_SOURCE,
    /** {@code gsource} and {@code grsource}. */
    GSOURCE,
    /** Every {@code source} is a pattern from the working directory, and may match nothing. */
    SOURCE_IS_PATTERN,
    /** A {@code source} is read from the source tree, whatever the working directory holds. */
    SOURCE_IN_TREE_ONLY,
    /** Sourcing a file twice gets a warning. */
    SOURCED_ONCE,

    // The tree's structure

    /** The symbol named MODULES turns modules on. */
    MODULES_BY_NAME,
    /** Of an entry's two prompts only the last counts, with its condition. */
    LAST_PROMPT_WINS,
    /** A definition without dependencies frees its symbol of those of the others. */
    PLAIN_DEFINITION_FREES,
    /** An entry stands under a symbol only if it needs that symbol. */
    SUBMENUS_BY_NEED,
    /** {@code visible if m} needs modules for the menu's own title, too. */
    VISIBLE_M_HIDES_TITLE,
    /** {@code visible if m} needs no modules, not even for the prompts inside. */
    VISIBLE_M_SHOWS_PROMPTS,
    /** A bool's default that is not y, m or n is left to the linter. */
    QUIET_BOOL_DEFAULTS,
    /** A default or bound of the other number type, or beyond 64 bits, gets a warning. */
    EXACT_NUMBERS,

    // Loops

    /** A dependency loop is a warning. */
    LOOPS_WARN,
    /** There is no loop through a condition that {@code X || !X} makes true. */
    LOOPS_SKIP_TAUTOLOGIES,
    /** There is no loop through a part of a condition that a y or n beside it makes idle. */
    LOOPS_SKIP_CONSTANTS,
    /** There is no loop through a line whose condition, or one of whose dependencies, is just n. */
    LOOPS_SKIP_DEAD_LINES,
    /** A range's bound that depends on its own symbol sees that symbol's value before the range. */
    BOUNDS_LOOK_BACK,

    // Choices

    /** Choices have a mode, and can be tristate, optional and named. */
    CHOICE_MODES,
    /** {@code optional} has no effect. */
    IGNORES_OPTIONAL,
    /** The last member that is set decides the mode, not the highest. */
    LAST_MEMBER_SETS_MODE,
    /** A symbol in several choices is a member of all, and takes its value from the last, not from the first. */
    LAST_CHOICE_OWNS,
    /** In mode m, a member takes no default: only the user turns it on. */
    MEMBERS_NEED_USER,
    /** A choice with no member to pick keeps its mode. */
    EMPTY_CHOICE_STAYS_ON,
    /** A select that is in force on a member which is not picked gets a warning. */
    IDLE_SELECT_WARNS,

    // Values

    /** A user's number outside the range is ignored, not moved into it. */
    RANGE_REJECTS,
    /** A default outside the range becomes the bound in a standard spelling, not the bound as written. */
    RANGE_REFORMATS,
    /** A bound that is a symbol is read in the base of the symbol that it limits, not in its own. */
    BOUNDS_IN_OWNERS_BASE,
    /** A number with no value is empty, not 0. */
    EMPTY_NUMBERS,
    /** An imply is not limited by its target's dependency unless that is n, and what is implied by y cannot be m. */
    STRONG_IMPLY,
    /** What is implied by y cannot be m even where the imply has no other effect. */
    IDLE_IMPLY_BARS_M,
    /** A bool or tristate that stands where text is wanted gives its value, not always n. */
    BOOLS_AS_TEXT,

    // Reading configurations

    /** Configuration files as people type them, where conf would drop or misread a line. */
    LENIENT_VALUES,
    /** Any text may follow "is not set". */
    LOOSE_NOT_SET,
    /** A string in a configuration or an output has no escapes of its own: all between its outer quotes is its value. */
    RAW_STRINGS,
    /** Blanks at the end of a line do not count. */
    TRIMS_LINES,
    /** Assigning a symbol twice in one file is no fault. */
    SILENT_REASSIGNMENT,
    /** "is not set" in a later file undoes neither the pick of a choice nor a string or number. */
    FILES_TAKE_NOTHING_BACK,
    /** The build puts defconfigs through the C preprocessor, so a directive is no comment. */
    PREPROCESSED_DEFCONFIGS,
    /** A strict build fails on what Zephyr's driver fails on. */
    ZEPHYR_CHECKS,
    /** ESP-IDF's files: old names, {@code # default:} marks, and its own layouts. */
    SDKCONFIG,

    // Writing

    /** A hidden symbol whose default is n has a line. */
    WRITES_DEFAULT_N,
    /** The symbol with {@code option defconfig_list} has a line. */
    WRITES_DEFCONFIG_LIST,
    /** A bool or tristate has a line even with {@code option env} or {@code option defconfig_list}. */
    WRITES_BOOL_CARRIERS,
    /** A tree without {@code mainmenu} is called "Configuration", not "Main menu". */
    OLD_TITLE,
    /** No comment heads .config and autoconf.h. */
    NO_FILE_HEADER,
    /** No menu has an "end of" comment. */
    NO_END_COMMENTS,
    /** An empty menu has no "end of" comment. */
    NO_END_OF_EMPTY_MENU,
    /** Strings in auto.conf have quotes. */
    QUOTED_AUTO_CONF,
    /** With the variable KCONFIG_NEGATIVES, autoconf.h defines every symbol, a string too. */
    NEGATIVES_IN_HEADER,
    /** With the variable KCONFIG_NEGATIVES, auto.conf and autoconf.h also list what is off. */
    NEGATIVES
}
