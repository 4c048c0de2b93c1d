package io.github.kconfig4j.diagnostic.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int MAX_LENGTH = 100;

    private Suggestions() {}

    /** Returns {@code "; did you mean NAME?"}, or nothing if no name is near. */
    public static String didYouMean(String typed, Iterable<String> names) {
        if (typed.length() > MAX_LENGTH) {
            return "";
        }
        String best = null;
        int bestDistance = Math.min(3, Math.max(1, typed.length() / 3)) + 1;
        int[][] rows = new int[3][typed.length() + 1];
        long typedLetters = letters(typed);
        for (String name : names) {
            // Each letter that only the name has takes an edit. That rules most names out cheaply.
            if (Math.abs(name.length() - typed.length()) < bestDistance
                    && Long.bitCount(letters(name) & ~typedLetters) < bestDistance
                    && !name.equals(typed)) {
                int distance = distance(name, typed, bestDistance, rows);
                if (distance < bestDistance && isLikely(typed, name, distance)) {
                    best = name;
                    bestDistance = distance;
                }
            }
        }
        return best == null ? "" : "; did you mean " + best + "?";
    }

    /**
     * A slip of the keys changes a small part of the words that it touches, and no number. Siblings in a large tree differ
     * in just those ways: ACPI_EC and ACPI_AC, or IPV4 and IPV6.
     */
    private static boolean isLikely(String typed, String name, int distance) {
        String a = typed.toUpperCase(Locale.ROOT);
        String b = name.toUpperCase(Locale.ROOT);
        if (Arrays.equals(sortedLetters(a), sortedLetters(b)) && distance <= 1) {
            return true;
        } else if (!a.replaceAll("\\D", "").equals(b.replaceAll("\\D", ""))) {
            return false;
        }
        return Math.max(lengthOfOwnWords(a, b), lengthOfOwnWords(b, a)) > 3 * distance;
    }

    private static char[] sortedLetters(String text) {
        char[] letters = text.replace("_", "").replace("-", "").toCharArray();
        Arrays.sort(letters);
        return letters;
    }

    private static int lengthOfOwnWords(String text, String other) {
        List<String> words = new ArrayList<>(List.of(text.split("[_-]", -1)));
        words.removeAll(List.of(other.split("[_-]", -1)));
        return String.join("", words).length();
    }

    private static long letters(String text) {
        long letters = 0;
        for (int i = 0; i < text.length(); i++) {
            letters |= 1L << (Character.toUpperCase(text.charAt(i)) % Long.SIZE);
        }
        return letters;
    }

    /** Edit distance that ignores case and counts a swap of neighbours as one; gives up at {@code limit}. */
    private static int distance(String a, String b, int limit, int[][] rows) {
        for (int j = 0; j <= b.length(); j++) {
            rows[0][j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            int least = i;
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int cost = Math.min(above[j - 1] + (same(a, i, b, j) ? 0 : 1), Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && same(a, i, b, j - 1) && same(a, i - 1, b, j)) {
                    cost = Math.min(cost, rows[(i + 1) % 3][j - 2] + 1);
                }
                row[j] = cost;
                least = Math.min(least, cost);
            }
            if (least >= limit) {
                return limit;
            }
        }
        return rows[a.length() % 3][b.length()];
    }

    private static boolean same(String a, int i, String b, int j) {
        return Character.toUpperCase(a.charAt(i - 1)) == Character.toUpperCase(b.charAt(j - 1));
    }
}
