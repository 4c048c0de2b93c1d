package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What could replace the text between two offsets. If it is not {@code complete}, typing on may bring more. */
public record Completion(int start, int end, List<Suggestion> suggestions, boolean complete) {
    static final Completion NONE = new Completion(0, 0, List.of(), true);

    /** All of Linux's names would be megabytes for each key pressed. */
    private static final int MAX_SUGGESTIONS = 300;

    public static Completion at(View view, Document file, int offset) {
        return switch (view.kindOf(file)) {
            case KCONFIG -> new KconfigCompletion(view, file, offset).find();
            case VALUES -> ValueCompletion.at(view, file, offset);
            case POM, OTHER -> NONE;
        };
    }

    /** Keeps the candidates that hold {@code typed}, in any case, and puts those first that start with it after any {@code prefix}. */
    static Completion of(int start, int end, String typed, String prefix, Stream<Suggestion> candidates) {
        String wanted = typed.toUpperCase(Locale.ROOT);
        List<Suggestion> starting = new ArrayList<>();
        List<Suggestion> holding = new ArrayList<>();
        candidates.forEach(each -> {
            int at = each.text()
                    .substring(prefix.length())
                    .toUpperCase(Locale.ROOT)
                    .indexOf(wanted);
            if (at >= 0) {
                (at == 0 ? starting : holding).add(each);
            }
        });
        if (!typed.isEmpty()) {
            starting.sort(Comparator.comparingInt(each -> each.text().length()));
        }
        starting.addAll(holding);
        return new Completion(
                start,
                end,
                starting.stream().distinct().limit(MAX_SUGGESTIONS).toList(),
                starting.size() <= MAX_SUGGESTIONS);
    }

    /** Returns where the name starts that ends at an offset. */
    static int startOfName(Document file, int offset) {
        int start = offset;
        while (start > 0
                && (Character.isLetterOrDigit(file.text.charAt(start - 1))
                        || "_-".indexOf(file.text.charAt(start - 1)) >= 0)) {
            start--;
        }
        return start;
    }
}
