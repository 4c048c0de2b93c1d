package io.github.kconfig4j.maven.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The -D options of a build. Maven expands {@code ${...}} in them and adds those of {@code .mvn/maven.config}, so two further
 * options say exactly what is meant: one gives options in URL encoding, and one takes options back.
 */
public final class TypedOptions {
    /** {@code NAME=value}, parted by commas. */
    public static final String SET = "kconfig.set";

    /** Names, parted by commas. */
    public static final String UNSET = "kconfig.unset";

    private TypedOptions() {}

    static Map<String, String> of(Properties given) {
        Map<String, String> typed = new TreeMap<>();
        for (String name : given.stringPropertyNames()) {
            typed.put(name, given.getProperty(name));
        }
        typed.keySet().removeAll(parts(typed.get(UNSET)));
        typed.putAll(decode(typed.remove(SET)));
        return typed;
    }

    /** Keeps the options that are replaced or taken back from other plugins, for which they would win over the values. */
    static void hideReplaced(Properties user, Properties system) {
        List<String> names = new ArrayList<>(parts(user.getProperty(UNSET)));
        names.addAll(decode(user.getProperty(SET)).keySet());
        for (String name : names) {
            user.remove(name);
            system.remove(name);
        }
    }

    /** Whether every Maven, shell and locale passes a value on as it is. */
    public static boolean isPlain(String value) {
        return value.matches("[ -~&&[^$\"\\\\]]+") && value.equals(value.strip());
    }

    /** Returns the value of {@link #SET} that gives some options. */
    public static String encode(Map<String, String> options) {
        return options.entrySet().stream()
                .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
                .collect(Collectors.joining(","));
    }

    private static Map<String, String> decode(@Nullable String text) {
        Map<String, String> options = new HashMap<>();
        for (String part : parts(text)) {
            String[] sides = part.split("=", 2);
            if (sides.length < 2 || !sides[1].matches("[^%]*+(%\\p{XDigit}{2}[^%]*+)*+")) {
                throw new IllegalArgumentException("-D" + SET + " takes NAME=value in URL encoding, but the part for "
                        + sides[0] + " is not that");
            }
            options.put(sides[0], URLDecoder.decode(sides[1], UTF_8));
        }
        return options;
    }

    /** Returns the parts of a list, which may be absent. */
    public static List<String> parts(@Nullable String list) {
        return list == null || list.isEmpty() ? List.of() : List.of(list.split(",", -1));
    }
}
