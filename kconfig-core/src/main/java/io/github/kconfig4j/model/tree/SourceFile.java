package io.github.kconfig4j.model.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Encodings;
import io.github.kconfig4j.diagnostic.text.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reading of a Kconfig file. Its bytes are kept so that help texts and excerpts cost nothing until asked for. */
public final class SourceFile {
    /** Beyond this there is no column or excerpt: for a huge line, each would cost much time and memory. */
    private static final int MAX_QUOTED_LINE = 8192;

    public final String name;
    public final byte[] bytes;
    public final @Nullable SourceFile includer;
    public final int includedAtLine;

    /** Set in the top file only. */
    Charset encoding = UTF_8;

    public SourceFile(String name, byte[] bytes, @Nullable SourceFile includer, int includedAtLine) {
        this.name = name;
        this.bytes = bytes;
        this.includer = includer;
        this.includedAtLine = includedAtLine;
    }

    /** Returns text of this file in Unicode. */
    public String readable(String text) {
        return includer != null ? includer.readable(text) : Encodings.readable(text, encoding);
    }

    public Location location(int line, int offset) {
        int start = lineStart(offset);
        return new Location(
                name,
                line,
                offset - start > MAX_QUOTED_LINE
                        ? 0
                        : 1 + Text.decode(bytes, start, offset).length());
    }

    public Diagnostic error(String code, int line, int offset, String message) {
        return Diagnostic.error(code, location(line, offset), message)
                .withExcerpt(lineAt(offset))
                .withNotes(includeChain());
    }

    public Diagnostic warning(String code, int line, int offset, String message) {
        return Diagnostic.warning(code, location(line, offset), message).withExcerpt(lineAt(offset));
    }

    public List<String> includeChain() {
        List<String> chain = new ArrayList<>();
        for (SourceFile file = this; file.includer != null; file = file.includer) {
            chain.add("sourced from " + file.includer.name + ":" + file.includedAtLine);
        }
        return chain;
    }

    public int lineOf(int offset) {
        int line = 1;
        for (int i = 0; i < offset; i++) {
            line += bytes[i] == '\n' ? 1 : 0;
        }
        return line;
    }

    private String lineAt(int offset) {
        int start = lineStart(offset);
        return offset - start > MAX_QUOTED_LINE
                ? ""
                : Text.decode(bytes, start, Math.min(lineEnd(bytes, offset), offset + MAX_QUOTED_LINE));
    }

    /** Returns the offset of the next newline, or of the end. */
    public static int lineEnd(byte[] bytes, int from) {
        int end = from;
        while (end < bytes.length && bytes[end] != '\n') {
            end++;
        }
        return end;
    }

    /** Returns the help text between two offsets, without the indentation of its first line. */
    String helpText(int from, int to) {
        StringBuilder text = new StringBuilder();
        int margin = -1;
        for (String line : Text.decode(bytes, from, to).split("\n", -1)) {
            int indent = 0;
            int first = 0;
            for (; first < line.length() && (line.charAt(first) == ' ' || line.charAt(first) == '\t'); first++) {
                indent = advance(indent, line.charAt(first));
            }
            if (first < line.length()) {
                margin = margin <= 0 ? indent : margin;
                text.append(" ".repeat(Math.max(0, indent - margin)))
                        .append(line.substring(first).stripTrailing());
            }
            text.append('\n');
        }
        return text.toString().strip();
    }

    /** Returns the column after a blank or a tab. */
    public static int advance(int column, int blank) {
        return blank == '\t' ? (column & ~7) + 8 : column + 1;
    }

    private int lineStart(int offset) {
        int start = offset;
        while (start > 0 && bytes[start - 1] != '\n' && offset - start <= MAX_QUOTED_LINE) {
            start--;
        }
        return start;
    }
}
