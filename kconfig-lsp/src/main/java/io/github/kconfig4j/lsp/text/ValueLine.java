package io.github.kconfig4j.lsp.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the parts of an assignment stand, as offsets in its document. What it means is the core's to say.
 *
 * @param name without the prefix; {@code nameStart} is before that
 * @param valueStart -1 for "is not set"
 * @param end before any comment
 */
public record ValueLine(String name, int start, int nameStart, int nameEnd, int valueStart, int end) {
    private static final Pattern SET =
            Pattern.compile("\\s*((?:export\\s+)?([\\w-]+)\\s*=\\s*)(\"(?:[^\"\\\\]|\\\\.)*+\"|.*?)(\\s+#.*|\\s*)");
    private static final Pattern NOT_SET = Pattern.compile("\\s*(#\\s*([\\w-]+)\\s+is not set).*");

    public static Stream<ValueLine> all(Document file, String prefix) {
        return IntStream.range(0, file.lineCount())
                .mapToObj(line -> of(file, line, prefix))
                .flatMap(Optional::stream);
    }

    public static Optional<ValueLine> of(Document file, int line, String prefix) {
        Matcher parts = SET.matcher(file.text).region(file.lineStart(line), file.lineEnd(line));
        boolean sets = parts.matches();
        if (!sets && !parts.usePattern(NOT_SET).matches()) {
            return Optional.empty();
        }
        String name = parts.group(2).substring(parts.group(2).startsWith(prefix) ? prefix.length() : 0);
        return Optional.of(new ValueLine(
                name,
                parts.start(1),
                parts.start(2),
                parts.end(2),
                sets ? parts.start(3) : -1,
                parts.end(sets ? 3 : 1)));
    }
}
