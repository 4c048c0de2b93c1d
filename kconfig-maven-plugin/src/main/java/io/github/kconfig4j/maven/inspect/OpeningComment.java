package io.github.kconfig4j.maven.inspect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The comment at the top of a file of values, which is often a licence. */
final class OpeningComment {
    private static final String BYTE_ORDER_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

    /** Lines that look like comments, but give a value, mark one, or make the file count as generated. */
    private static final Pattern MEANINGFUL =
            Pattern.compile("#\\s*([\\w-]+ is not set\\b|default:|Automatically generated).*");

    private OpeningComment() {}

    /** Returns a file's new content below the comment with which the old one opens. The comment's bytes stay, whatever their encoding. */
    static byte[] carryOver(byte[] before, byte[] content) {
        String old = new String(before, ISO_8859_1);
        List<String> lines = old.substring(old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0)
                .lines()
                .toList();
        List<String> comment = new ArrayList<>(lines.stream()
                .takeWhile(line -> line.isBlank()
                        || (line.strip().startsWith("#")
                                && !MEANINGFUL.matcher(line.strip()).matches()))
                .toList());
        // A generated heading opens with a bare #.
        if (!comment.isEmpty()
                && comment.size() < lines.size()
                && lines.get(comment.size()).contains("Automatically generated")
                && comment.get(comment.size() - 1).strip().equals("#")) {
            comment.remove(comment.size() - 1);
        }
        String text = comment.stream().map(line -> line + "\n").collect(Collectors.joining());
        String fresh = new String(content, ISO_8859_1);
        return text.isBlank() || fresh.startsWith(text) ? content : (text + fresh).getBytes(ISO_8859_1);
    }
}
