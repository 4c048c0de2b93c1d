package io.github.kconfig4j.lsp.project;

import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Place;
import io.github.kconfig4j.parse.FileScan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The entries of some Kconfig files, whether or not a load reads them. Immutable. */
public final class Definitions {
    static final Definitions NONE = new Definitions(Map.of());

    /** The name may hold a macro. */
    public record Entry(String name, Place place) {}

    private final Map<Path, List<Entry>> byFile;
    private final Map<String, List<Entry>> byName = new HashMap<>();

    /** What the names with macros can expand to. */
    private final List<Pattern> templates;

    private Definitions(Map<Path, List<Entry>> byFile) {
        this.byFile = byFile;
        byFile.values()
                .forEach(entries ->
                        entries.forEach(entry -> byName.computeIfAbsent(entry.name, unused -> new ArrayList<>(1))
                                .add(entry)));
        templates = byName.keySet().stream()
                .filter(name -> name.contains("$"))
                .map(name -> name.substring(0, name.indexOf('$')) + ".+" + name.replaceFirst("^.*[^\\w-]", ""))
                // One without a letter of its own would stand for any name.
                .filter(pattern -> pattern.chars().anyMatch(Character::isLetter))
                .distinct()
                .map(Pattern::compile)
                .toList();
    }

    /** Returns these with the entries of some files read anew. */
    Definitions with(Collection<Path> files, Function<Path, Optional<Document>> reader, Analysis analysis) {
        Map<Path, List<Entry>> changed = new TreeMap<>(byFile);
        for (Path path : files) {
            changed.put(
                    path,
                    reader.apply(path).map(file -> entries(file, analysis)).orElse(List.of()));
        }
        return new Definitions(changed);
    }

    private static List<Entry> entries(Document file, Analysis analysis) {
        return file.scan(analysis).statements().stream()
                .flatMap(statement -> statement.words().stream().skip(1).limit(1))
                .filter(word -> word.role() == FileScan.Role.DEFINITION)
                .map(word -> new Entry(word.text(), file.place(word.start(), word.end())))
                .toList();
    }

    Set<Path> files() {
        return byFile.keySet();
    }

    List<Entry> of(String name) {
        return byName.getOrDefault(name, List.of());
    }

    Stream<Entry> all() {
        return byFile.values().stream().flatMap(List::stream).filter(entry -> !entry.name.contains("$"));
    }

    boolean fitsTemplate(String name) {
        return templates.stream().anyMatch(template -> template.matcher(name).matches());
    }
}
