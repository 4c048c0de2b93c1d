package io.github.kconfig4j.lsp.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds names with their prefix in any text. */
public final class PrefixedNames {
    /** What the C header and the Java class add for a tristate. */
    public static final String MODULE = "_MODULE";

    private PrefixedNames() {}

    /** Returns a name without any {@value #MODULE} at its end. */
    public static String stem(String name) {
        return name.endsWith(MODULE) ? name.substring(0, name.length() - MODULE.length()) : name;
    }

    /** {@code isModuleFlag} tells whether the name that precedes {@value #MODULE} is meant. */
    public static List<Mention> in(String text, String prefix, boolean dashes, Predicate<String> isModuleFlag) {
        List<Mention> found = new ArrayList<>();
        Matcher word = Pattern.compile("(?:(?<![\\p{L}\\w])|(?<=-D))" + Pattern.quote(prefix)
                        + (dashes ? "([\\w-]++)" : "(\\w++)") + "(?!\\p{L})")
                .matcher(text);
        while (word.find()) {
            String name = word.group(1);
            String stem = stem(name);
            found.add(new Mention(
                    !stem.equals(name) && isModuleFlag.test(stem) ? stem : name, word.start(), word.start(1), false));
        }
        return found;
    }

    /** Finds a name that something joins to the prefix, as in {@code CONFIG_IS_ENABLED(NAME)} or {@code CONFIG_$(PHASE)NAME}. */
    public static List<Mention> composed(String text, String prefix, String name) {
        return Pattern.compile(Pattern.quote(prefix) + "[\\w$(){}#]{0,60}[(){}#](" + Pattern.quote(name) + ")\\b")
                .matcher(text)
                .results()
                .filter(unused -> !prefix.isEmpty())
                .map(found -> new Mention(name, found.start(), found.start(1), false))
                .toList();
    }
}
