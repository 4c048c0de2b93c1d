package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What is wrong in a project's files. The view must be current. */
public final class Problems {
    private Problems() {}

    public static List<Problem> in(View view, Document file) {
        return switch (view.isMisread() ? FileKind.OTHER : view.kindOf(file)) {
            case KCONFIG -> TreeProblems.of(view, file);
            case VALUES -> ValueProblems.of(view, file);
            case POM, OTHER -> List.of();
        };
    }

    /** Returns the errors of the tree in the files that are not open. */
    public static Map<Path, List<Problem>> inClosedFiles(View view) {
        return view.isMisread() ? Map.of() : TreeProblems.elsewhere(view);
    }
}
