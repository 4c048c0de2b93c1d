package io.github.kconfig4j.stubs.model;

import com.sun.source.tree.*;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreeScanner;
import java.nio.file.Path;
import java.util.*;
import org.jspecify.annotations.Nullable;

/** What the code that stays in the build names. Syntax alone tells it, so that code need not compile yet. */
public final class RemainingCode {
    private final Map<String, Set<String>> wordsByFile = new HashMap<>();
    private final Map<String, Set<String>> wordsByPackage = new HashMap<>();
    private final Set<String> words = new HashSet<>();

    public void read(CompilationUnitTree unit) {
        Reader reader = new Reader(unit);
        reader.scan(unit, null);
        words.addAll(reader.found);
        wordsByFile.put(unit.getSourceFile().getName(), reader.found);
        wordsByPackage
                .computeIfAbsent(reader.packageName, name -> new HashSet<>())
                .addAll(reader.found);
    }

    public void readOtherLanguage(String text) {
        List<String> found = List.of(text.split("\\W+", -1));
        words.addAll(found);
    }

    public Set<String> wordsOf(Path file) {
        return wordsByFile.getOrDefault(file.toString(), Set.of());
    }

    boolean names(CharSequence word) {
        return words.contains(word.toString());
    }

    boolean namesIn(CharSequence packageName, CharSequence word) {
        return wordsByPackage.getOrDefault(packageName.toString(), Set.of()).contains(word.toString());
    }

    private static final class Reader extends TreeScanner<@Nullable Void, @Nullable Void> {
        final Set<String> found = new HashSet<>();
        final String packageName;

        Reader(CompilationUnitTree unit) {
            packageName = Objects.toString(unit.getPackageName(), "");
        }

        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree instanceof IdentifierTree name) {
                found.add(name.getName().toString());
            } else if (tree instanceof MemberSelectTree select) {
                found.add(select.getIdentifier().toString());
            } else if (tree instanceof MemberReferenceTree reference) {
                found.add(reference.getName().toString());
            } else if (tree instanceof MethodTree method) {
                found.add(method.getName().toString());
            }
            return super.scan(tree, null);
        }
    }
}
