package io.github.kconfig4j.stubs;

import com.sun.source.tree.*;
import com.sun.source.util.TreeScanner;
import java.nio.file.Path;
import java.util.*;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the code that stays in the build names and injects. Syntax alone tells it, so that code need not compile yet. */
final class RemainingCode {
    private static final Pattern CLASS_LITERAL = Pattern.compile("([\\w.]+)\\.class\\b");

    final Injections injections = new Injections();

    private final Map<String, Set<String>> wordsByFile = new HashMap<>();
    private final Map<String, Set<String>> wordsByPackage = new HashMap<>();
    private final Set<String> words = new HashSet<>();

    /** The full names that may be meant by class literals that are handed to a method, as in {@code getBean(Audit.class)}. */
    private final Set<String> lookedUp = new HashSet<>();

    /** The same for class literals in the annotations of a class. */
    private final Set<String> registered = new HashSet<>();

    private final Set<String> wordsOfOtherLanguages = new HashSet<>();

    void read(CompilationUnitTree unit) {
        Reader reader = new Reader(unit);
        reader.scan(unit, null);
        words.addAll(reader.found);
        wordsByFile.put(unit.getSourceFile().getName(), reader.found);
        wordsByPackage
                .computeIfAbsent(reader.packageName, name -> new HashSet<>())
                .addAll(reader.found);
    }

    /** With no parser for the language, every type of the project that the text names counts as injected. */
    void readOtherLanguage(String text) {
        List<String> found = List.of(text.split("\\W+", -1));
        words.addAll(found);
        wordsOfOtherLanguages.addAll(found);
    }

    Set<String> wordsOf(Path file) {
        return wordsByFile.getOrDefault(file.toString(), Set.of());
    }

    boolean names(CharSequence word) {
        return words.contains(word.toString());
    }

    boolean namesIn(CharSequence packageName, CharSequence word) {
        return wordsByPackage.getOrDefault(packageName.toString(), Set.of()).contains(word.toString());
    }

    boolean registers(TypeElement type) {
        return registered.contains(type.getQualifiedName().toString());
    }

    boolean looksUp(TypeElement type) {
        return lookedUp.contains(type.getQualifiedName().toString())
                || wordsOfOtherLanguages.contains(type.getSimpleName().toString());
    }

    private final class Reader extends TreeScanner<@Nullable Void, @Nullable Void> {
        final Set<String> found = new HashSet<>();
        final String packageName;
        private final Injections.OfFile beans;

        Reader(CompilationUnitTree unit) {
            packageName = Objects.toString(unit.getPackageName(), "");
            beans = injections.new OfFile(unit);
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
            } else if (tree instanceof ClassTree type) {
                beans.read(type);
                CLASS_LITERAL
                        .matcher(type.getModifiers().getAnnotations().toString())
                        .results()
                        .forEach(literal -> registered.addAll(beans.fullNames(literal.group(1))));
            } else if (tree instanceof MethodInvocationTree call) {
                for (Tree argument : call.getArguments()) {
                    if (argument instanceof MemberSelectTree literal
                            && literal.getIdentifier().contentEquals("class")) {
                        lookedUp.addAll(beans.fullNames(literal.getExpression()));
                    }
                }
            }
            return super.scan(tree, null);
        }
    }
}
