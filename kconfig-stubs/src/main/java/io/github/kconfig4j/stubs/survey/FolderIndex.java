package io.github.kconfig4j.stubs.survey;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;

/** The source files of one folder, by the words in them. */
final class FolderIndex {
    final List<SourceFile> files = new ArrayList<>();
    private final Map<String, List<SourceFile>> byWord = new HashMap<>();

    FolderIndex(Path folder, Charset encoding) {
        Set<Path> unread = new LinkedHashSet<>(SourceFiles.in(List.of(folder)));
        if (ToolProvider.getSystemJavaCompiler() != null) {
            Syntax.parse(unread.stream().filter(SourceFiles::declaresJavaTypes).toList(), encoding, parsed -> {
                // The build's JDK may know syntax that this one does not.
                if (parsed.isWhole()) {
                    files.add(JavaNames.of(parsed.unit()));
                }
            });
        }
        files.forEach(file -> unread.remove(file.path()));
        unread.forEach(file -> files.add(TextNames.of(file, encoding)));
        for (SourceFile file : files) {
            file.words()
                    .forEach(word -> byWord.computeIfAbsent(word, key -> new ArrayList<>(1))
                            .add(file));
        }
    }

    List<SourceFile> naming(String word) {
        return byWord.getOrDefault(word, List.of());
    }
}
