package io.github.kconfig4j.testkit;

import java.util.Random;

/** Trees of bools named S0, S1 and so on, for the sampler. */
public final class OptionTrees {
    private OptionTrees() {}

    public static String independent(int options) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < options; i++) {
            text.append("config S").append(i).append("\n\tbool \"s\"\n");
        }
        return text.toString();
    }

    /** Each option depends on the one before, so that every pair takes as many configurations as there are options. */
    public static String chain(int options) {
        StringBuilder text = new StringBuilder(independent(1));
        for (int i = 1; i < options; i++) {
            text.append("config S")
                    .append(i)
                    .append("\n\tbool \"s\"\n\tdepends on S")
                    .append(i - 1)
                    .append('\n');
        }
        return text.toString();
    }

    /** Most options depend on one or two earlier ones, some select one, and every fiftieth starts a choice of four. */
    public static String linked(int options, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < options; i++) {
            boolean member = i % 50 >= 46 && i - i % 50 + 50 <= options;
            text.append(member && i % 50 == 46 ? "choice\n\tprompt \"c\"\n" : "");
            text.append("config S").append(i).append("\n\tbool \"s\"\n");
            if (i >= 5 && !member) {
                int kind = random.nextInt(10);
                String one = "S" + random.nextInt(i);
                String other = "S" + random.nextInt(i);
                String link = switch (kind) {
                    case 0, 1, 2, 3 -> "depends on " + one;
                    case 4 -> "depends on " + one + " && !" + other;
                    case 5 -> "depends on " + one + " || " + other;
                    case 6 -> "depends on " + one + "\n\tdefault y";
                    case 7 -> "select S" + random.nextInt(i);
                    default -> "default " + one;
                };
                text.append('\t').append(link).append('\n');
            }
            text.append(member && i % 50 == 49 ? "endchoice\n" : "");
        }
        return text.toString();
    }
}
