package io.github.kconfig4j.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.SourceFile;
import io.github.kconfig4j.model.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds entries that are, by a slip of indentation, part of the help text above them. */
public final class SwallowedEntries {
    private static final Pattern ENTRY = Pattern.compile(
            "^([ \\t]*)(?:menu)?config[ \\t]+([\\w-]+)[ \\t]*\\n[ \\t]*(?:bool|tristate|int|hex|string|def_\\w+|prompt|depends on)\\b",
            Pattern.MULTILINE);

    private SwallowedEntries() {}

    public static List<Diagnostic> in(Tree tree, Predicate<SourceFile> wanted) {
        List<Diagnostic> found = new ArrayList<>();
        for (Node node : tree.nodes) {
            if (node.helpStart >= 0 && wanted.test(node.file)) {
                // One char a byte keeps the offsets.
                String help = new String(node.file.bytes, node.helpStart, node.helpEnd - node.helpStart, ISO_8859_1);
                for (Matcher entry = ENTRY.matcher(help); entry.find(); ) {
                    int offset = node.helpStart + entry.end(1);
                    found.add(node.file.warning(
                            "swallowed-entry",
                            node.file.lineOf(offset),
                            offset,
                            "the entry " + entry.group(2) + " is read as part of the help text of " + node.item
                                    + "; check the indentation"));
                }
            }
        }
        return found;
    }
}
