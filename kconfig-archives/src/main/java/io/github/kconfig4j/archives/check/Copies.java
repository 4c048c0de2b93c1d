package io.github.kconfig4j.archives.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether some content is that of a file, as a build may have copied it: with other line ends, or with its placeholders filled. */
final class Copies {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^}]++}|@[\\w.-]++@");

    private Copies() {}

    static boolean isCopy(byte[] content, byte[] original) {
        if (Arrays.equals(content, original)) {
            return true;
        }
        Iterator<String> lines = lines(content).iterator();
        boolean hasText = false;
        for (Iterator<String> models = lines(original).iterator(); models.hasNext(); ) {
            String[] parts = PLACEHOLDER.split(models.next(), -1);
            if (!lines.hasNext() || !fits(lines.next(), parts)) {
                return false;
            }
            hasText |= !String.join("", parts).isBlank();
        }
        // A placeholder alone would fit anything.
        return hasText && !lines.hasNext();
    }

    static Stream<String> lines(byte[] content) {
        return new String(content, ISO_8859_1).lines();
    }

    private static boolean fits(String line, String[] parts) {
        if (parts.length == 1 || !line.startsWith(parts[0])) {
            return parts.length == 1 && line.equals(parts[0]);
        }
        int at = parts[0].length();
        for (int i = 1; i < parts.length - 1; i++) {
            at = line.indexOf(parts[i], at);
            if (at < 0) {
                return false;
            }
            at += parts[i].length();
        }
        return line.substring(at).endsWith(parts[parts.length - 1]);
    }
}
