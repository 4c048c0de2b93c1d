package io.github.kconfig4j.lsp.feature;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.Mention;
import io.github.kconfig4j.lsp.text.Place;
import io.github.kconfig4j.lsp.text.PrefixedNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds a name in all of a project's files, as they are now. */
final class Search {
    /**
     * One file's places.
     *
     * @param view that of the file's own project
     * @param composed where code puts the prefix and the name together, as in {@code CONFIG_IS_ENABLED(NAME)}
     * @param written whether people write the file, and no build makes it
     */
    record Hit(View view, Document file, List<Mention> mentions, List<Mention> composed, boolean written) {}

    private static final Pattern LITTER = Pattern.compile(
            ".*(\\.(log|old|orig|rej|bak|o|a|so|class|jar)|~)|\\..*\\.(cmd|d)|" + BuildContext.FILE_NAME);

    /** Prose and history, which a rename must leave alone as it does help text. */
    private static final Pattern DOCUMENT = Pattern.compile(
            "(?i).*\\.(md|markdown|rst|adoc|pandoc|tex|html|patch|diff)|(.*/)?(README|NEWS|CHANGES|CHANGELOG)(\\.txt)?|(.*/)?(docs?|Documentation)/.*(?<!CMakeLists)\\.txt");

    private static final int HEAD = 1024;

    private Search() {}

    static List<Hit> of(View view, String name, Runnable checkCancelled) {
        Set<Path> written =
                new HashSet<>(view.writtenFiles(each -> !LITTER.matcher(each).matches(), checkCancelled));
        view.open.byPath().keySet().stream().filter(path -> !Files.exists(path)).forEach(written::add);
        Set<Path> all = new TreeSet<>(written);
        Set<Path> inputs = view.inputs();
        all.addAll(inputs);
        List<Hit> hits = new ArrayList<>();
        for (Path path : all) {
            checkCancelled.run();
            if (view.open.byPath().containsKey(path) || mayHold(path, name, inputs.contains(path))) {
                view.open
                        .read(path)
                        .filter(file -> file.text.contains(name))
                        .flatMap(file -> hit(view, file, name, written.contains(path)))
                        .ifPresent(hits::add);
            }
        }
        return hits;
    }

    private static Optional<Hit> hit(View asker, Document file, String name, boolean written) {
        View view = asker.viewOf(file.path);
        FileKind kind = view.kindOf(file);
        if (!meansSameSymbol(asker, view, name) || (kind != FileKind.KCONFIG && isGenerated(file))) {
            return Optional.empty();
        }
        boolean isDocument = kind == FileKind.OTHER
                && DOCUMENT.matcher(view.nameOf(file.path).replace('\\', '/')).matches();
        List<Mention> mentions = Mentions.in(view, file).stream()
                .filter(each -> each.name().equals(name) && (!isDocument || isPlaceholder(file, each)))
                .toList();
        List<Mention> composed = kind == FileKind.OTHER && !isDocument
                ? PrefixedNames.composed(file.text, view.prefix(), name)
                : List.of();
        return mentions.isEmpty() && composed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Hit(view, file, mentions, composed, written));
    }

    /** In another project the name means the same, unless that has entries for it and shares none. */
    private static boolean meansSameSymbol(View asker, View other, String name) {
        List<Place> entries = other.entries(name);
        return entries.isEmpty() || !Collections.disjoint(entries, asker.entries(name));
    }

    /** Maven and CMake fill these in, in a file of any kind. */
    private static boolean isPlaceholder(Document file, Mention mention) {
        return file.text.startsWith("${", mention.wordStart() - 2)
                || file.text.startsWith("@", mention.wordStart() - 1);
    }

    /** A configuration is generated too, but holds its user's choices. */
    private static boolean isGenerated(Document file) {
        String head = file.text.substring(0, Math.min(file.text.length(), 100));
        return head.contains("Automatically generated file; DO NOT EDIT")
                && !FileKind.isValuesName(file.name())
                && !file.name().endsWith(".config");
    }

    /** Most files of a large tree are ruled out here, without being decoded. */
    private static boolean mayHold(Path file, String name, boolean isText) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD);
            if (TextFiles.holds(head, '\0')) {
                // It is binary, unless it is UTF-16.
                return isText || !TextFiles.holds(TextFiles.normalize(head), '\0');
            }
            String text = new String(head, ISO_8859_1);
            for (byte[] more; !text.contains(name); ) {
                more = in.readNBytes(64 * HEAD);
                if (more.length == 0) {
                    return false;
                }
                text = text.substring(Math.max(0, text.length() - name.length())) + new String(more, ISO_8859_1);
            }
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }
}
