package io.github.kconfig4j.model.tree;

import static io.github.kconfig4j.model.tree.Switch.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A dialect: its name and the switches that are on. */
public record Rules(String name, Set<Switch> switches) {
    public static final Rules LINUX = new Rules("linux", Set.of(MACROS, NEWEST_SYNTAX, TYPED_DEFAULTS));
    public static final Rules EXTENDED = new Rules(
            "extended", Set.of(MACROS, NEWEST_SYNTAX, TYPED_DEFAULTS, DRAFT_MACROS, LENIENT_VALUES, RELATIVE_SOURCE));
    public static final Rules LINUX_6_1 =
            new Rules("linux-6.1", Set.of(MACROS, OLD_SPELLINGS, CHOICE_MODES, LOOSE_NOT_SET, RANGE_REJECTS));
    public static final Rules LEGACY = new Rules(
            "legacy",
            Set.of(
                    OLD_SPELLINGS,
                    OPTION_ENV,
                    SYMBOLS_IN_PATHS,
                    CHOICE_MODES,
                    LOOSE_NOT_SET,
                    RANGE_REJECTS,
                    RANGE_REFORMATS,
                    EMPTY_NUMBERS,
                    STRONG_IMPLY,
                    LOOPS_WARN,
                    OLD_OUTPUT));
    public static final Rules KCONFIGLIB = new Rules(
            "kconfiglib",
            Set.of(
                    MACROS,
                    TYPED_DEFAULTS,
                    RELATIVE_SOURCE,
                    OLD_SPELLINGS,
                    OPTION_ENV,
                    VARIABLES_IN_STRINGS,
                    CHOICE_MODES,
                    LOOSE_NOT_SET,
                    RANGE_REJECTS,
                    RANGE_REFORMATS,
                    EMPTY_NUMBERS,
                    STRONG_IMPLY,
                    Switch.KCONFIGLIB));

    public Rules {
        switches = EnumSet.copyOf(switches);
    }

    public boolean has(Switch wanted) {
        return switches.contains(wanted);
    }

    /** Says that {@code syntax} belongs to other dialects, and names them. */
    public String refusal(String syntax, Switch needed) {
        List<String> others = new ArrayList<>();
        for (Rules rules : List.of(EXTENDED, LINUX, LINUX_6_1, LEGACY, KCONFIGLIB)) {
            if (rules.has(needed)) {
                others.add(rules.name);
            }
        }
        return syntax + " is not part of the " + name + " dialect; use the dialect " + String.join(" or ", others);
    }
}
