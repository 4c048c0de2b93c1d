package io.github.kconfig4j.maven.matrix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps values out of what the matrix prints, since logs are shared. It goes by their names. */
final class Secrets {
    static final String MASK = "***";

    private static final Pattern NAME =
            Pattern.compile("(?i)passw|passphrase|pwd|secret|token|credential|key|authorization|(pass|auth)(?![a-z])");

    /** A shorter value would be found all over a log. */
    private static final int SHORTEST = 4;

    private final Set<String> switches;
    private final List<String> values = new ArrayList<>();
    private final List<Pattern> assignments = new ArrayList<>();

    /** {@code switches} are the names of the bools and tristates, with and without prefix, and {@code texts} those of the other symbols. */
    Secrets(Set<String> switches, Collection<String> texts, Map<String, String> typed) {
        this.switches = switches;
        typed.forEach((name, value) -> {
            if (isSecret(name, value) && value.length() >= SHORTEST) {
                values.addAll(List.of(value, value.replace("\\", "\\\\").replace("\"", "\\\"")));
            }
        });
        values.sort(Comparator.comparing(String::length).reversed());
        for (String name : texts) {
            if (NAME.matcher(name).find()) {
                assignments.add(Pattern.compile("(" + Pattern.quote(name) + "=)(\"(?:\\\\.|[^\"\\\\])*+\"|\\S+)"));
            }
        }
    }

    /** On or off is no secret, and a build cannot be repeated without it. */
    boolean isSecret(String name, String value) {
        return !switches.contains(name)
                && !value.matches("true|false")
                && NAME.matcher(name).find();
    }

    String mask(String line) {
        String masked = line;
        for (String value : values) {
            masked = masked.replace(value, MASK);
        }
        for (Pattern assignment : assignments) {
            masked = assignment.matcher(masked).replaceAll("$1" + MASK);
        }
        return masked;
    }
}
