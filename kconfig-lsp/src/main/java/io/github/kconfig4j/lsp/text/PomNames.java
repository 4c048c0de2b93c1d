package io.github.kconfig4j.lsp.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the names without a prefix in the plugin's part of a POM. No XML parser tells offsets, or goes on in half-typed text. */
public final class PomNames {
    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern PLUGIN = element("plugin");
    private static final Pattern VALUES = element("values");
    private static final Pattern EXPRESSIONS = element("condition|requirements|vary");
    private static final Pattern TAG = Pattern.compile("</?([\\w-]+)");
    private static final Pattern NO_NAMES = Pattern.compile(
            "<message>.*?</message>|</?\\w+(\\s[^<>]*)?>|<!\\[CDATA\\[|&quot;.*?&quot;|&apos;.*?&apos;|&#?\\w+;|\"[^\"]*\"|'[^']*'|\\$\\{[^}]*}",
            Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("([\\w-]+)");

    private PomNames() {}

    public static List<Mention> in(String pom) {
        String text = blanked(pom, COMMENT);
        List<Mention> found = new ArrayList<>();
        for (Matcher plugin = PLUGIN.matcher(text); plugin.find(); ) {
            if (plugin.group().contains(">kconfig-maven-plugin<")) {
                for (Matcher part = VALUES.matcher(plugin.group()); part.find(); ) {
                    add(TAG, part.group(2), plugin.start() + part.start(2), found);
                }
                for (Matcher part = EXPRESSIONS.matcher(plugin.group()); part.find(); ) {
                    add(WORD, blanked(part.group(2), NO_NAMES), plugin.start() + part.start(2), found);
                }
            }
        }
        return found;
    }

    private static void add(Pattern name, String text, int offset, List<Mention> found) {
        name.matcher(text)
                .results()
                .forEach(each ->
                        found.add(new Mention(each.group(1), offset + each.start(1), offset + each.start(1), false)));
    }

    private static Pattern element(String names) {
        return Pattern.compile("<(" + names + ")(?:\\s[^<>]*)?(?<!/)>(.*?)</\\1\\s*>", Pattern.DOTALL);
    }

    private static String blanked(String text, Pattern unwanted) {
        return unwanted.matcher(text)
                .replaceAll(found -> " ".repeat(found.group().length()));
    }
}
