package io.github.kconfig4j.lsp.text;

import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.parse.FileScan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a file at one moment, open or on disk. Offsets count its chars, with LF for every line end. */
public final class Document {
    private record Scan(Dialect dialect, FileScan result) {}

    private record Alone(BuildContext context, List<Diagnostic> diagnostics) {}

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** With all links resolved. */
    public final Path path;

    /** The editor's name for its language; empty if it is not open. */
    public final String language;

    /** The editor's number for this text. */
    public final int version;

    public final String text;

    /** The line end that new lines get. */
    public final String newline;

    /** 1 if the editor counts a byte-order mark, which the text lacks. */
    private final int firstColumn;

    private final int[] lineStarts;
    private volatile @Nullable Scan scan;
    private volatile @Nullable Alone alone;

    public Document(Path path, String language, int version, String given) {
        this.version = version;
        this.path = path;
        this.language = language;
        firstColumn = !given.isEmpty() && given.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        newline = given.contains("\r\n") ? "\r\n" : "\n";
        text = given.substring(firstColumn).replace("\r\n", "\n").replace('\r', '\n');
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            starts.add(at + 1);
        }
        lineStarts = starts.build().toArray();
    }

    /** Returns nothing for a file that is missing, unreadable or too large. */
    public static Optional<Document> read(Path path) {
        try {
            // Reading a pipe or a device might never end.
            return Files.isRegularFile(path)
                    ? Optional.of(new Document(path, "", 0, Text.decode(TextFiles.read(path))))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Returns its tokens as a Kconfig file. */
    public FileScan scan(Analysis analysis) {
        Scan known = scan;
        if (known == null || known.dialect != analysis.kconfig().dialect()) {
            known = new Scan(analysis.kconfig().dialect(), analysis.scan(text));
            scan = known;
        }
        return known.result;
    }

    /** Returns what a load says of this file if it takes it for the top one. */
    public List<Diagnostic> diagnosticsAlone(BuildContext context) {
        Alone known = alone;
        if (known == null || !known.context.equals(context)) {
            Analysis analysis = Analysis.of(context, path, Map.of(path, text));
            String name = analysis.kconfig().menu().location().file();
            known = new Alone(
                    context,
                    analysis.diagnostics().stream()
                            .filter(each -> each.location().file().equals(name))
                            .toList());
            alone = known;
        }
        return known.diagnostics;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int lineStart(int line) {
        return line < lineStarts.length ? lineStarts[Math.max(0, line)] : text.length();
    }

    public int lineEnd(int line) {
        return line + 1 < lineStarts.length ? lineStarts[Math.max(0, line + 1)] - (line < 0 ? 0 : 1) : text.length();
    }

    public String line(int line) {
        return text.substring(lineStart(line), lineEnd(line));
    }

    /** Takes an editor's position. One beyond the line or the file means its end. */
    public int offset(int line, int column) {
        int own = Math.max(0, column - (line == 0 ? firstColumn : 0));
        return lineStart(line) + Math.min(own, lineEnd(line) - lineStart(line));
    }

    /** Takes a place that the core names. */
    public int offset(Location location) {
        int line = location.line() - 1;
        return Math.min(lineStart(line) + Math.max(0, location.column() - 1), lineEnd(line));
    }

    public Span span(int start, int end) {
        return new Span(lineOf(start), column(start), lineOf(end), column(end));
    }

    public Place place(int start, int end) {
        return new Place(path, span(start, end));
    }

    private int column(int offset) {
        int line = lineOf(offset);
        return offset - lineStarts[line] + (line == 0 ? firstColumn : 0);
    }
}
