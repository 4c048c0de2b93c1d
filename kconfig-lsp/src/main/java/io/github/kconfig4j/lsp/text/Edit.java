package io.github.kconfig4j.lsp.text;

import java.util.Comparator;
import java.util.List;

/** New text for a stretch of a document, by its offsets. */
public record Edit(int start, int end, String text) {
    /** Applies edits that do not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder edited = new StringBuilder(text);
        edits.stream()
                .sorted(Comparator.comparingInt(Edit::start).reversed())
                .forEach(edit -> edited.replace(edit.start, edit.end, edit.text));
        return edited.toString();
    }
}
