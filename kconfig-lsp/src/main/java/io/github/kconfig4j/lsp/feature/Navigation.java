package io.github.kconfig4j.lsp.feature;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.analysis.RealPath;
import io.github.kconfig4j.lsp.project.Definitions;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.Mention;
import io.github.kconfig4j.lsp.text.Place;
import io.github.kconfig4j.lsp.text.Span;
import io.github.kconfig4j.parse.FileScan;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The ways from one place to others. */
public final class Navigation {
    /** A path in a {@code source} statement, and the files that it stands for. */
    public record Link(Span span, List<Path> targets) {}

    private static final int MAX_SYMBOLS = 500;

    private Navigation() {}

    /** Returns the entries that this build reads, or else those of the others. For a path, it returns the files. */
    public static List<Place> definition(View view, Document file, int offset) {
        Mention mention = Mentions.at(view, file, offset).orElse(null);
        if (mention == null) {
            return links(view, file).stream()
                    .filter(link -> link.span.startLine() == file.lineOf(offset))
                    .flatMap(link -> link.targets.stream())
                    .map(target -> new Place(target, new Span(0, 0, 0, 0)))
                    .toList();
        }
        List<Place> all = new ArrayList<>(view.entries(mention.name()));
        all.addAll(spelledByMacros(view, mention.name(), role -> role == FileScan.Role.DEFINITION));
        List<Place> read = all.stream()
                .filter(place -> !view.namesOf(place.file()).isEmpty())
                .toList();
        return read.isEmpty() ? all : read;
    }

    public static List<Place> references(
            View view, Document file, int offset, boolean withDefinitions, Runnable checkCancelled) {
        List<Place> places = new ArrayList<>();
        Mentions.at(view, file, offset).map(Mention::name).ifPresent(name -> {
            for (Search.Hit hit : Search.of(view, name, checkCancelled)) {
                Stream.concat(hit.mentions().stream(), hit.composed().stream())
                        .filter(each -> withDefinitions || !each.defines())
                        .forEach(each -> places.add(hit.file().place(each.start(), each.end())));
            }
            places.addAll(spelledByMacros(view, name, role -> withDefinitions || role != FileScan.Role.DEFINITION));
        });
        return places;
    }

    /** Returns the tokens that expand to a name where a symbol can stand. */
    static List<Place> spelledByMacros(View view, String name, Predicate<FileScan.Role> wanted) {
        Set<FileScan.Role> ofSymbols = Set.of(FileScan.Role.DEFINITION, FileScan.Role.USE, FileScan.Role.VALUE);
        Set<Place> places = new LinkedHashSet<>();
        for (Analysis.Expansion expansion : view.analysis.expansions((written, text) -> text.equals(name))) {
            view.fileOf(expansion.location())
                    .ifPresent(file -> file.scan(view.analysis).statements().stream()
                            .flatMap(statement -> statement.words().stream())
                            .filter(word -> word.start() == file.offset(expansion.location())
                                    && ofSymbols.contains(word.role())
                                    && wanted.test(word.role()))
                            .forEach(word -> places.add(file.place(word.start(), word.end()))));
        }
        return List.copyOf(places);
    }

    public static List<Link> links(View view, Document file) {
        if (view.kindOf(file) != FileKind.KCONFIG) {
            return List.of();
        }
        Map<Integer, List<Path>> sourced = view.analysis.sourcedBy(view.namesOf(file.path));
        List<Link> links = new ArrayList<>();
        for (FileScan.Statement statement : file.scan(view.analysis).statements()) {
            FileScan.Word path = statement.last();
            if (path.role() == FileScan.Role.PATH) {
                List<Path> targets = sourced.get(file.lineOf(statement.start()) + 1);
                targets = targets != null
                        ? targets
                        : asWritten(view, file, statement, path.text())
                                .filter(Files::isRegularFile)
                                .limit(1)
                                .toList();
                int quote = file.text.startsWith(path.text(), path.start()) ? 0 : 1;
                if (!targets.isEmpty()) {
                    links.add(new Link(
                            file.span(path.start() + quote, path.end() - quote),
                            targets.stream().map(RealPath::of).distinct().toList()));
                }
            }
        }
        return links;
    }

    /** Returns where a path without macros may lead. */
    static Stream<Path> asWritten(View view, Document file, FileScan.Statement statement, String path) {
        List<Path> bases = statement.sourcesNeighbour()
                ? List.of(requireNonNull(file.path.getParent()))
                : List.of(view.context().sourceTree(), view.context().directory());
        try {
            return bases.stream().distinct().map(base -> base.resolve(path)).toList().stream();
        } catch (InvalidPathException noPath) {
            return Stream.empty();
        }
    }

    /** Returns the entries whose names hold the query, the shortest first. */
    public static List<Definitions.Entry> symbols(List<View> views, String query) {
        return views.stream()
                .flatMap(view -> {
                    String bare = query.substring(
                                    query.startsWith(view.prefix())
                                            ? view.prefix().length()
                                            : 0)
                            .toUpperCase(Locale.ROOT);
                    return view.entries()
                            .filter(entry ->
                                    entry.name().toUpperCase(Locale.ROOT).contains(bare));
                })
                .distinct()
                .sorted(Comparator.comparingInt(entry -> entry.name().length()))
                .limit(MAX_SYMBOLS)
                .toList();
    }
}
