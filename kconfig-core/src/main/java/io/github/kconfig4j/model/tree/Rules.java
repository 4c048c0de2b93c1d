package io.github.kconfig4j.model.tree;

import static io.github.kconfig4j.model.tree.Switch.ANY_HELP_SPELLING;
import static io.github.kconfig4j.model.tree.Switch.BARE_STRINGS;
import static io.github.kconfig4j.model.tree.Switch.BOOLS_AS_TEXT;
import static io.github.kconfig4j.model.tree.Switch.BOUNDS_IN_OWNERS_BASE;
import static io.github.kconfig4j.model.tree.Switch.BOUNDS_LOOK_BACK;
import static io.github.kconfig4j.model.tree.Switch.CHOICE_MODES;
import static io.github.kconfig4j.model.tree.Switch.CONDITIONAL_DEPENDS;
import static io.github.kconfig4j.model.tree.Switch.CONFIGDEFAULT;
import static io.github.kconfig4j.model.tree.Switch.DASHED_HELP;
import static io.github.kconfig4j.model.tree.Switch.DRAFT_MACROS;
import static io.github.kconfig4j.model.tree.Switch.EMPTY_CHOICE_STAYS_ON;
import static io.github.kconfig4j.model.tree.Switch.EMPTY_NUMBERS;
import static io.github.kconfig4j.model.tree.Switch.ENV_DEFINES_VARIABLE;
import static io.github.kconfig4j.model.tree.Switch.EXACT_NUMBERS;
import static io.github.kconfig4j.model.tree.Switch.FILES_TAKE_NOTHING_BACK;
import static io.github.kconfig4j.model.tree.Switch.GSOURCE;
import static io.github.kconfig4j.model.tree.Switch.HELP_NEEDS_INDENT;
import static io.github.kconfig4j.model.tree.Switch.IDLE_IMPLY_BARS_M;
import static io.github.kconfig4j.model.tree.Switch.IDLE_SELECT_WARNS;
import static io.github.kconfig4j.model.tree.Switch.IGNORES_OPTIONAL;
import static io.github.kconfig4j.model.tree.Switch.JOINED_STRINGS;
import static io.github.kconfig4j.model.tree.Switch.LAST_CHOICE_OWNS;
import static io.github.kconfig4j.model.tree.Switch.LAST_MEMBER_SETS_MODE;
import static io.github.kconfig4j.model.tree.Switch.LAST_PROMPT_WINS;
import static io.github.kconfig4j.model.tree.Switch.LENIENT_VALUES;
import static io.github.kconfig4j.model.tree.Switch.LOOPS_SKIP_CONSTANTS;
import static io.github.kconfig4j.model.tree.Switch.LOOPS_SKIP_DEAD_LINES;
import static io.github.kconfig4j.model.tree.Switch.LOOPS_SKIP_TAUTOLOGIES;
import static io.github.kconfig4j.model.tree.Switch.LOOPS_WARN;
import static io.github.kconfig4j.model.tree.Switch.LOOSE_NOT_SET;
import static io.github.kconfig4j.model.tree.Switch.MACROS;
import static io.github.kconfig4j.model.tree.Switch.MEMBERS_NEED_USER;
import static io.github.kconfig4j.model.tree.Switch.MENU_HELP;
import static io.github.kconfig4j.model.tree.Switch.MODULES_BY_NAME;
import static io.github.kconfig4j.model.tree.Switch.NEEDS_PYTHON_MODULE;
import static io.github.kconfig4j.model.tree.Switch.NEGATIVES;
import static io.github.kconfig4j.model.tree.Switch.NEGATIVES_IN_HEADER;
import static io.github.kconfig4j.model.tree.Switch.NO_END_COMMENTS;
import static io.github.kconfig4j.model.tree.Switch.NO_END_OF_EMPTY_MENU;
import static io.github.kconfig4j.model.tree.Switch.NO_FILE_HEADER;
import static io.github.kconfig4j.model.tree.Switch.OLD_TITLE;
import static io.github.kconfig4j.model.tree.Switch.OPTIONS;
import static io.github.kconfig4j.model.tree.Switch.OPTION_ENV;
import static io.github.kconfig4j.model.tree.Switch.PLAIN_DEFINITION_FREES;
import static io.github.kconfig4j.model.tree.Switch.PLAIN_TYPES_ONLY;
import static io.github.kconfig4j.model.tree.Switch.PREPROCESSED_DEFCONFIGS;
import static io.github.kconfig4j.model.tree.Switch.PYTHON_FUNCTIONS;
import static io.github.kconfig4j.model.tree.Switch.QUIET_BOOL_DEFAULTS;
import static io.github.kconfig4j.model.tree.Switch.QUOTED_AUTO_CONF;
import static io.github.kconfig4j.model.tree.Switch.QUOTED_CHOICE_NAMES;
import static io.github.kconfig4j.model.tree.Switch.RANGE_REFORMATS;
import static io.github.kconfig4j.model.tree.Switch.RANGE_REJECTS;
import static io.github.kconfig4j.model.tree.Switch.RAW_STRINGS;
import static io.github.kconfig4j.model.tree.Switch.RELATIVE_SOURCE;
import static io.github.kconfig4j.model.tree.Switch.SDKCONFIG;
import static io.github.kconfig4j.model.tree.Switch.SET;
import static io.github.kconfig4j.model.tree.Switch.SILENT_REASSIGNMENT;
import static io.github.kconfig4j.model.tree.Switch.SOURCED_ONCE;
import static io.github.kconfig4j.model.tree.Switch.SOURCE_IN_TREE_ONLY;
import static io.github.kconfig4j.model.tree.Switch.SOURCE_IS_PATTERN;
import static io.github.kconfig4j.model.tree.Switch.STRONG_IMPLY;
import static io.github.kconfig4j.model.tree.Switch.SUBMENUS_BY_NEED;
import static io.github.kconfig4j.model.tree.Switch.SYMBOLS_IN_PATHS;
import static io.github.kconfig4j.model.tree.Switch.TRANSITIONAL;
import static io.github.kconfig4j.model.tree.Switch.TRIMS_LINES;
import static io.github.kconfig4j.model.tree.Switch.TYPED_DEFAULTS;
import static io.github.kconfig4j.model.tree.Switch.VARIABLES_IN_STRINGS;
import static io.github.kconfig4j.model.tree.Switch.VISIBLE_M_HIDES_TITLE;
import static io.github.kconfig4j.model.tree.Switch.VISIBLE_M_SHOWS_PROMPTS;
import static io.github.kconfig4j.model.tree.Switch.WARNING_ATTRIBUTE;
import static io.github.kconfig4j.model.tree.Switch.WRITES_BOOL_CARRIERS;
import static io.github.kconfig4j.model.tree.Switch.WRITES_DEFAULT_N;
import static io.github.kconfig4j.model.tree.Switch.WRITES_DEFCONFIG_LIST;
import static io.github.kconfig4j.model.tree.Switch.ZEPHYR_BASE_IS_TREE;
import static io.github.kconfig4j.model.tree.Switch.ZEPHYR_CHECKS;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A dialect: its name and the switches that are on. */
public record Rules(String name, Set<Switch> switches) {
    /** In a message, what leads up to the names of the dialects that would serve. */
    public static final String ADVICE = "; use the dialect ";

    public static final Rules LINUX = new Rules(
            "linux",
            Set.of(
                    MACROS,
                    TRANSITIONAL,
                    CONDITIONAL_DEPENDS,
                    TYPED_DEFAULTS,
                    SOURCED_ONCE,
                    EXACT_NUMBERS,
                    LOOPS_SKIP_TAUTOLOGIES,
                    LOOPS_SKIP_CONSTANTS,
                    BOUNDS_LOOK_BACK));

    public static final Rules EXTENDED =
            LINUX.plus("extended", DRAFT_MACROS, LENIENT_VALUES, RELATIVE_SOURCE, IDLE_SELECT_WARNS);

    public static final Rules LINUX_6_1 = new Rules(
            "linux-6.1",
            Set.of(
                    MACROS,
                    OPTIONS,
                    BARE_STRINGS,
                    DASHED_HELP,
                    LOOPS_SKIP_TAUTOLOGIES,
                    CHOICE_MODES,
                    RANGE_REJECTS,
                    LOOSE_NOT_SET));

    public static final Rules U_BOOT = LINUX_6_1.plus(
            "u-boot",
            STRONG_IMPLY,
            EMPTY_NUMBERS,
            RANGE_REFORMATS,
            RAW_STRINGS,
            PREPROCESSED_DEFCONFIGS,
            NO_END_COMMENTS,
            QUOTED_AUTO_CONF);

    public static final Rules COREBOOT =
            LINUX_6_1.plus("coreboot", SOURCE_IS_PATTERN, NEGATIVES).minus(RANGE_REJECTS, DASHED_HELP, BARE_STRINGS);

    public static final Rules LEGACY = LINUX_6_1
            .plus(
                    "legacy",
                    OPTION_ENV,
                    SYMBOLS_IN_PATHS,
                    VISIBLE_M_SHOWS_PROMPTS,
                    LOOPS_WARN,
                    RANGE_REFORMATS,
                    EMPTY_NUMBERS,
                    STRONG_IMPLY,
                    WRITES_DEFAULT_N,
                    WRITES_DEFCONFIG_LIST,
                    OLD_TITLE,
                    NO_END_COMMENTS,
                    QUOTED_AUTO_CONF)
            .minus(MACROS);

    public static final Rules KCONFIGLIB = LINUX_6_1
            .plus(
                    "kconfiglib",
                    PYTHON_FUNCTIONS,
                    VARIABLES_IN_STRINGS,
                    ENV_DEFINES_VARIABLE,
                    CONDITIONAL_DEPENDS,
                    TYPED_DEFAULTS,
                    OPTION_ENV,
                    JOINED_STRINGS,
                    ANY_HELP_SPELLING,
                    HELP_NEEDS_INDENT,
                    QUOTED_CHOICE_NAMES,
                    RELATIVE_SOURCE,
                    GSOURCE,
                    SOURCE_IN_TREE_ONLY,
                    MODULES_BY_NAME,
                    LAST_PROMPT_WINS,
                    PLAIN_DEFINITION_FREES,
                    SUBMENUS_BY_NEED,
                    VISIBLE_M_HIDES_TITLE,
                    LOOPS_SKIP_DEAD_LINES,
                    LAST_MEMBER_SETS_MODE,
                    LAST_CHOICE_OWNS,
                    MEMBERS_NEED_USER,
                    EMPTY_CHOICE_STAYS_ON,
                    RANGE_REFORMATS,
                    BOUNDS_IN_OWNERS_BASE,
                    EMPTY_NUMBERS,
                    STRONG_IMPLY,
                    IDLE_IMPLY_BARS_M,
                    BOOLS_AS_TEXT,
                    TRIMS_LINES,
                    FILES_TAKE_NOTHING_BACK,
                    WRITES_BOOL_CARRIERS,
                    NO_FILE_HEADER,
                    NO_END_OF_EMPTY_MENU,
                    QUOTED_AUTO_CONF,
                    NEGATIVES_IN_HEADER)
            .minus(LOOPS_SKIP_TAUTOLOGIES);

    public static final Rules ZEPHYR = KCONFIGLIB
            .plus(
                    "zephyr",
                    CONFIGDEFAULT,
                    ZEPHYR_BASE_IS_TREE,
                    NEEDS_PYTHON_MODULE,
                    QUIET_BOOL_DEFAULTS,
                    SILENT_REASSIGNMENT,
                    ZEPHYR_CHECKS)
            .minus(ENV_DEFINES_VARIABLE, NEGATIVES_IN_HEADER);

    public static final Rules ESP_IDF = KCONFIGLIB
            .plus(
                    "esp-idf",
                    PLAIN_TYPES_ONLY,
                    SET,
                    WARNING_ATTRIBUTE,
                    MENU_HELP,
                    QUIET_BOOL_DEFAULTS,
                    IGNORES_OPTIONAL,
                    SILENT_REASSIGNMENT,
                    SDKCONFIG)
            .minus(ENV_DEFINES_VARIABLE, NEGATIVES_IN_HEADER);

    /** The dialects that are not one project's own. */
    public static final List<Rules> GENERAL = List.of(EXTENDED, LINUX, LINUX_6_1, LEGACY, KCONFIGLIB);

    public Rules {
        switches = EnumSet.copyOf(switches);
    }

    public boolean has(Switch wanted) {
        return switches.contains(wanted);
    }

    private Rules plus(String newName, Switch... more) {
        Set<Switch> all = EnumSet.copyOf(switches);
        Collections.addAll(all, more);
        return new Rules(newName, all);
    }

    private Rules minus(Switch... fewer) {
        Set<Switch> rest = EnumSet.copyOf(switches);
        rest.removeAll(List.of(fewer));
        return new Rules(name, rest);
    }

    /** Says that {@code syntax} belongs to other dialects, and names them: one project's own only if no general one serves. */
    public String refusal(String syntax, Switch needed) {
        List<String> others = namesWith(needed, GENERAL);
        return refusal(syntax)
                + ADVICE
                + String.join(
                        " or ",
                        others.isEmpty() ? namesWith(needed, List.of(U_BOOT, COREBOOT, ZEPHYR, ESP_IDF)) : others);
    }

    public String refusal(String syntax) {
        return syntax + " is not part of the " + name + " dialect";
    }

    private static List<String> namesWith(Switch needed, List<Rules> dialects) {
        return dialects.stream()
                .filter(rules -> rules.has(needed))
                .map(Rules::name)
                .toList();
    }
}
