package io.github.kconfig4j.lsp.project;

import io.github.kconfig4j.lsp.text.Document;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The editor's documents at one moment, by their real paths. A later moment has a higher {@code generation}. */
public record OpenFiles(long generation, Map<Path, Document> byPath) {
    public static final OpenFiles NONE = new OpenFiles(0, Map.of());

    public OpenFiles with(Document document) {
        Map<Path, Document> changed = new HashMap<>(byPath);
        changed.put(document.path, document);
        return new OpenFiles(generation + 1, changed);
    }

    public OpenFiles without(Path path) {
        Map<Path, Document> changed = new HashMap<>(byPath);
        changed.remove(path);
        return new OpenFiles(generation + 1, changed);
    }

    /** Returns a file as the editor has it, or else as it is saved. */
    public Optional<Document> read(Path realPath) {
        return Optional.ofNullable(byPath.get(realPath)).or(() -> Document.read(realPath));
    }
}
