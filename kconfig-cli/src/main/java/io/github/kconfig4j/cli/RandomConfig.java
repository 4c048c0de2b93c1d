package io.github.kconfig4j.cli;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Draws a random configuration, as KCONFIG_SEED and KCONFIG_PROBABILITY say. */
final class RandomConfig {
    private static final int MAX_ROUNDS = 10;

    private RandomConfig() {}

    static Configuration draw(Kconfig kconfig, Assignments fixed, Host host) {
        long seed = seed(host.variable(
                "KCONFIG_SEED",
                Integer.toUnsignedString(ThreadLocalRandom.current().nextInt())));
        host.out().println("KCONFIG_SEED=0x" + Long.toHexString(seed).toUpperCase(Locale.ROOT));
        String chances = host.variable("KCONFIG_PROBABILITY", "");
        if (chances.isEmpty()) {
            return kconfig.resolve(fixed.filledAtRandom(seed));
        } else if (!chances.matches("-?[0-9]+(:-?[0-9]+){0,2}")) {
            host.err()
                    .println("kconfig: warning: ignoring KCONFIG_PROBABILITY, which must be N, N:M or N:M:L; not '"
                            + chances + "'");
            return kconfig.resolve(fixed.filledAtRandom(seed));
        }
        try {
            int[] p = Arrays.stream(chances.split(":", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            return kconfig.resolve(
                    switch (p.length) {
                        case 1 -> fixed.filledAtRandom(seed, p[0], p[0] / 2, p[0] / 2);
                        case 2 -> fixed.filledAtRandom(seed, p[0] + p[1], p[0], p[1]);
                        default -> fixed.filledAtRandom(seed, p[0], p[1], p[2]);
                    });
        } catch (IllegalArgumentException e) {
            throw new Failure(
                    "KCONFIG_PROBABILITY must be N, N:M or N:M:L, in percent, with the chances of a type adding up to at most 100; not '"
                            + chances + "'");
        }
    }

    /** Reads the result back until that changes nothing, so that {@code --olddefconfig} accepts it as it is. */
    static Configuration settle(Configuration drawn) {
        Configuration config = drawn;
        byte[] before = null;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            byte[] text = config.render(Format.DOT_CONFIG);
            if (Arrays.equals(text, before)) {
                break;
            }
            before = text;
            config = config.kconfig().resolve(Assignments.parse(text, "random configuration"));
        }
        return config;
    }

    private static long seed(String text) {
        try {
            return Long.decode(text);
        } catch (NumberFormatException e) {
            throw new Failure("KCONFIG_SEED must be a number, not '" + text + "'");
        }
    }
}
