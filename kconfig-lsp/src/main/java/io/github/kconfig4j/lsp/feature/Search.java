package io.github.kconfig4j.lsp.feature;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.Mention;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds a name in all of a project's files, as they are now. */
final class Search {
    /** {@code written} tells that people write the file, and no build makes it. */
    record Hit(Document file, List<Mention> mentions, boolean written) {}

    /** Prose and history, which a rename must leave alone as it does help text, and the litter of tools. */
    private static final Pattern PASSED_OVER = Pattern.compile(
            "(?!CMakeLists\\.txt).*(\\.(md|rst|txt|adoc|html|patch|diff|log|old|orig|rej|bak|o|a|so|class|jar)|~)|\\..*\\.(cmd|d)|(README|NEWS|CHANGES|CHANGELOG|ChangeLog)|"
                    + BuildContext.FILE_NAME);

    private static final int HEAD = 1024;

    private Search() {}

    static List<Hit> of(View view, String name, Runnable checkCancelled) {
        Set<Path> written = new HashSet<>(
                view.writtenFiles(each -> !PASSED_OVER.matcher(each).matches(), checkCancelled));
        view.open.byPath().keySet().stream().filter(path -> !Files.exists(path)).forEach(written::add);
        Set<Path> inputs = view.inputs();
        Set<Path> all = new TreeSet<>(written);
        all.addAll(inputs);
        List<Hit> hits = new ArrayList<>();
        for (Path path : all) {
            checkCancelled.run();
            Document file = view.open.byPath().containsKey(path) || mayHold(path, name)
                    ? view.open.read(path).orElse(null)
                    : null;
            if (file != null && (inputs.contains(path) || (view.owns(path) && !isGenerated(file)))) {
                List<Mention> mentions = Mentions.in(view, file).stream()
                        .filter(each -> each.name().equals(name))
                        .toList();
                if (!mentions.isEmpty()) {
                    hits.add(new Hit(file, mentions, written.contains(path)));
                }
            }
        }
        return hits;
    }

    /** A configuration is generated too, but holds its user's choices. */
    private static boolean isGenerated(Document file) {
        String head = file.text.substring(0, Math.min(file.text.length(), 100));
        return head.contains("Automatically generated")
                && !FileKind.isValuesName(file.name())
                && !file.name().endsWith(".config");
    }

    /** Most files of a large tree are ruled out here, without being decoded. */
    private static boolean mayHold(Path file, String name) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD);
            if (TextFiles.holds(head, '\0')) {
                // It is binary, unless it is UTF-16.
                return !TextFiles.holds(TextFiles.normalize(head), '\0');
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
