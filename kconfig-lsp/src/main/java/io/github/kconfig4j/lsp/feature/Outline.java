package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.Span;
import io.github.kconfig4j.parse.FileScan;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The blocks and entries of one Kconfig file. */
public final class Outline {
    /** {@code keyword} starts it, {@code name} is the stretch of its title, and {@code whole} holds all its lines. */
    public record Item(String keyword, String title, String detail, Span name, Span whole, List<Item> children) {}

    /** Lines that can be folded away behind the first. */
    public record Fold(int first, int last) {}

    private static final Set<String> BLOCKS = Set.of("menu", "choice", "if");
    private static final Set<String> ENDS = Set.of("endmenu", "endchoice", "endif");
    private static final Set<String> ENTRIES = Set.of("config", "menuconfig", "configdefault", "comment");

    /** As deep as a load lets blocks nest. */
    private static final int MAX_DEPTH = 256;

    private final Document file;
    private final List<FileScan.Statement> statements;
    private int next;

    private Outline(View view, Document file) {
        this.file = file;
        statements =
                view.kindOf(file) == FileKind.KCONFIG ? file.scan(view.analysis).statements() : List.of();
    }

    public static List<Item> of(View view, Document file) {
        return new Outline(view, file).items(0);
    }

    public static List<Fold> folds(View view, Document file) {
        Outline outline = new Outline(view, file);
        List<Fold> folds = new ArrayList<>();
        flat(outline.items(0)).forEach(item -> folds.add(new Fold(item.whole.startLine(), item.whole.endLine())));
        outline.statements.stream()
                .filter(statement -> statement.keyword().contains("help"))
                .forEach(help -> folds.add(new Fold(file.lineOf(help.start()), file.lineOf(outline.endOf(help)))));
        folds.removeIf(fold -> fold.first == fold.last);
        return folds;
    }

    static int lastLineOfEntry(View view, Document file, int line) {
        return flat(of(view, file))
                .filter(item -> item.whole.startLine() == line)
                .map(item -> item.whole.endLine())
                .findFirst()
                .orElse(line);
    }

    private static Stream<Item> flat(List<Item> items) {
        return items.stream().flatMap(item -> Stream.concat(Stream.of(item), flat(item.children)));
    }

    /** Reads up to the end of the block, and takes that too. */
    private List<Item> items(int depth) {
        List<Item> items = new ArrayList<>();
        while (next < statements.size()) {
            FileScan.Statement first = statements.get(next++);
            if (ENDS.contains(first.keyword()) && depth > 0) {
                break;
            } else if (ENTRIES.contains(first.keyword()) || (BLOCKS.contains(first.keyword()) && depth < MAX_DEPTH)) {
                items.add(item(first, depth));
            }
        }
        return items;
    }

    private Item item(FileScan.Statement first, int depth) {
        String prompt = "";
        for (; next < statements.size() && isAttribute(statements.get(next)); next++) {
            List<FileScan.Word> words = statements.get(next).words();
            prompt = prompt.isEmpty() && words.size() > 1 && words.get(1).role() == FileScan.Role.PROMPT
                    ? words.get(1).text()
                    : prompt;
        }
        List<Item> children = BLOCKS.contains(first.keyword()) ? items(depth + 1) : List.of();
        FileScan.Word name = first.words().get(Math.min(1, first.words().size() - 1));
        String title = first.keyword().equals("if")
                ? file.text.substring(first.start(), first.last().end()).replaceAll("\\\\\n\\s*", "")
                : first.words().size() == 1 && !prompt.isBlank() ? prompt : name.text();
        return new Item(
                first.keyword(),
                title.isBlank() ? first.keyword() : title,
                title.equals(prompt) ? "" : prompt,
                file.span(name.start(), name.end()),
                file.span(first.start(), endOf(statements.get(next - 1))),
                children);
    }

    private static boolean isAttribute(FileScan.Statement statement) {
        String keyword = statement.keyword();
        return !keyword.isEmpty()
                && !keyword.endsWith("source")
                && !keyword.equals("mainmenu")
                && !BLOCKS.contains(keyword)
                && !ENDS.contains(keyword)
                && !ENTRIES.contains(keyword);
    }

    /** Help text takes the blank lines after it along. */
    private int endOf(FileScan.Statement statement) {
        int end = statement.end();
        while (end > statement.last().end() && Character.isWhitespace(file.text.charAt(end - 1))) {
            end--;
        }
        return end;
    }
}
