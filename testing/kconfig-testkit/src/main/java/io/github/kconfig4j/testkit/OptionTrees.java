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
