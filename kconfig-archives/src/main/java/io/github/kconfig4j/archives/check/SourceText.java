package io.github.kconfig4j.archives.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a source file in any of the JVM's usual languages. */
record SourceText(String text) {
    /** A comment, a string, or the declaration. */
    private static final Pattern PACKAGE =
            Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n\\r]*+|\"[^\"\\n]*+\"|\\bpackage\\s++([^\\s;{/]++)");

    static SourceText of(Path file) {
        return new SourceText(new String(Folders.contentOf(file), UTF_8));
    }

    /** Returns its package with a slash after each part. */
    String packageFolders() {
        for (Matcher next = PACKAGE.matcher(text); next.find(); ) {
            if (next.group(1) != null) {
                return next.group(1).replace("`", "").replace('.', '/') + "/";
            }
        }
        return "";
    }

    /** Returns the numbers of the lines that are neither blank nor a comment of one line. */
    BitSet linesWithCode() {
        BitSet numbers = new BitSet();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            numbers.set(
                    i + 1,
                    !lines.get(i).isBlank() && !lines.get(i).stripLeading().startsWith("//"));
        }
        return numbers;
    }
}
