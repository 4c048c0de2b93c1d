package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps values out of what the matrix prints, since logs are shared. It goes by their names. */
final class Secrets {
    static final String MASK = "***";

    private static final String CLEAR_WORDS = "passw|passphrase|pwd|secret|credential|pass(?![a-z])";

    /** For a number, the further words mostly name a size or a time. */
    private static final Pattern OF_A_NUMBER = Pattern.compile("(?i)" + CLEAR_WORDS);

    private static final Pattern NAME =
            Pattern.compile("(?i)" + CLEAR_WORDS + "|token|key|authorization|auth(?![a-z])");

    /** Within a value, as in argLine or a URL. */
    private static final Pattern INNER =
            Pattern.compile("(?:" + NAME + ")[\\w.-]*=([^\\s&;]+)|://[^/\\s:@]*:([^/\\s@]+)@");

    private static final Pattern ASSIGNMENT = Pattern.compile("\\b(\\w++)=(\"(?:\\\\.|[^\"\\\\])*+\"|\\S++)");

    /** A shorter value would be found all over a log. */
    private static final int SHORTEST = 4;

    private final Map<String, SymbolType> symbols;

    /** The longest first, since one may hold another. */
    private final Set<String> values = new ConcurrentSkipListSet<>(
            Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    /** {@code symbols} has the type of each symbol, by its name with and without prefix. */
    Secrets(Map<String, SymbolType> symbols) {
        this.symbols = symbols;
    }

    boolean isSecret(String name, String value) {
        return hasSecretName(name, value) || INNER.matcher(value).find();
    }

    /** On or off is no secret, and a build cannot be repeated without it. */
    private boolean hasSecretName(String name, String value) {
        SymbolType type = symbols.get(name);
        return (type == null || !type.isLogical())
                && !value.matches("true|false")
                && (type == SymbolType.INT ? OF_A_NUMBER : NAME).matcher(name).find();
    }

    /** Masks a value from now on, if it is secret. */
    void learn(String name, String value) {
        List<String> found = new ArrayList<>(hasSecretName(name, value) ? List.of(value) : List.of());
        INNER.matcher(value)
                .results()
                .forEach(inner -> found.add(Objects.requireNonNullElse(inner.group(1), inner.group(2))));
        for (String secret : found) {
            if (secret.length() >= SHORTEST) {
                values.addAll(List.of(secret, secret.replace("\\", "\\\\").replace("\"", "\\\"")));
            }
        }
    }

    void learn(Configuration config) {
        for (Symbol symbol : config.kconfig().symbols()) {
            if (symbol.type() == SymbolType.STRING) {
                learn(symbol.name(), config.value(symbol.name()));
            }
        }
    }

    String mask(String line) {
        String masked = line;
        for (String value : values) {
            masked = masked.replace(value, MASK);
        }
        return ASSIGNMENT.matcher(masked).replaceAll(found -> {
            String name = found.group(1).replaceFirst("^D(?=CONFIG_)", "");
            return Matcher.quoteReplacement(
                    symbols.containsKey(name) && hasSecretName(name, found.group(2))
                            ? found.group(1) + "=" + MASK
                            : found.group());
        });
    }
}
