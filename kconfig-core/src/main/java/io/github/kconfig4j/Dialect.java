package io.github.kconfig4j;

import io.github.kconfig4j.model.tree.Rules;
import java.util.Arrays;

/** A variant of the language, with the rules of the program that reads it. */
public enum Dialect {
    /** {@link #LINUX}, plus predefined probes, more macro forms, Kconfiglib's statements and lenient values. */
    EXTENDED(Rules.EXTENDED),
    /** Linux 6.12, plus the syntax that came later. */
    LINUX(Rules.LINUX),
    /** Linux 4.18 to 6.10 and its forks, such as U-Boot. */
    LINUX_6_1(Rules.LINUX_6_1),
    /** Before the macro language: Buildroot, NuttX. */
    LEGACY(Rules.LEGACY),
    /** Trees written for Kconfiglib, such as Klipper's. */
    KCONFIGLIB(Rules.KCONFIGLIB);

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes its set of switches.
    final Rules rules;

    Dialect(Rules rules) {
        this.rules = rules;
    }

    /**
     * Returns the dialect that {@link #toString()} names.
     *
     * @throws IllegalArgumentException if there is none; the message lists the names
     */
    public static Dialect named(String name) {
        for (Dialect dialect : values()) {
            if (dialect.toString().equalsIgnoreCase(name)) {
                return dialect;
            }
        }
        throw new IllegalArgumentException(
                "unknown dialect '" + name + "'; the dialects are " + Arrays.toString(values()));
    }

    /** Returns the name that users type, such as {@code linux-6.1}. */
    @Override
    public String toString() {
        return rules.name();
    }
}
