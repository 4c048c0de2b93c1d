package io.github.kconfig4j;

import io.github.kconfig4j.model.tree.Rules;
import java.util.Arrays;

/** A variant of the language, with the rules of the program that reads it. */
public enum Dialect {
    /** {@link #LINUX}, plus predefined probes, more macro forms, Kconfiglib's statements and lenient values. */
    EXTENDED(Rules.EXTENDED),
    /** Linux 6.12, plus the syntax that came later. */
    LINUX(Rules.LINUX),
    /** Linux 4.18 to 6.10. */
    LINUX_6_1(Rules.LINUX_6_1),
    /** Before the macro language: Buildroot, NuttX. */
    LEGACY(Rules.LEGACY),
    /** Trees written for Kconfiglib, such as Klipper's and RT-Thread's. */
    KCONFIGLIB(Rules.KCONFIGLIB),
    /** U-Boot, whose {@code conf} comes from Linux 4.20. */
    U_BOOT(Rules.U_BOOT),
    /** coreboot: every {@code source} is a pattern, and {@code KCONFIG_NEGATIVES} lists what is off. */
    COREBOOT(Rules.COREBOOT),
    /** Zephyr: {@link #KCONFIGLIB}, with {@code configdefault} and Zephyr's own checks. */
    ZEPHYR(Rules.ZEPHYR),
    /** ESP-IDF: {@link #KCONFIGLIB}, with {@code set}, renamed options and the layout of {@code sdkconfig}. */
    ESP_IDF(Rules.ESP_IDF);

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
