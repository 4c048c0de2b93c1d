package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.Dialect;
import java.util.EnumSet;
import java.util.Set;

/** The ways in which dialects give other values. The core keeps its switches to itself; tests hold the two together. */
enum Behaviour {
    /** Choices have a mode. */
    CHOICE_MODES,
    /** In mode m, only the user turns a member on. */
    MEMBERS_NEED_USER,
    /** A user's number outside the range is ignored. */
    RANGE_REJECTS,
    /** A bound is spelled anew when it becomes the value. */
    RANGE_REFORMATS,
    /** A number with no value is empty. */
    EMPTY_NUMBERS,
    /** Only a dependency that is n limits an imply, and what is implied by y cannot be m. */
    STRONG_IMPLY,
    /** The latter holds even where the imply has no other effect. */
    IDLE_IMPLY_BARS_M,
    /** A bool that stands where text is wanted gives its value, not always n. */
    BOOLS_AS_TEXT,
    /** A bound that is a symbol is read in the base of the symbol that it limits. */
    BOUNDS_IN_OWNERS_BASE;

    static Set<Behaviour> of(Dialect dialect) {
        return switch (dialect) {
            case EXTENDED, LINUX -> Set.of();
            case COREBOOT -> Set.of(CHOICE_MODES);
            case LINUX_6_1 -> Set.of(CHOICE_MODES, RANGE_REJECTS);
            case LEGACY, U_BOOT -> Set.of(CHOICE_MODES, RANGE_REJECTS, RANGE_REFORMATS, EMPTY_NUMBERS, STRONG_IMPLY);
            case KCONFIGLIB, ZEPHYR, ESP_IDF -> EnumSet.allOf(Behaviour.class);
        };
    }
}
