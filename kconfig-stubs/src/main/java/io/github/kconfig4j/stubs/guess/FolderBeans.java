package io.github.kconfig4j.stubs.guess;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.stubs.survey.Syntax;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the code in one folder injects, gives and looks up. Syntax alone tells it, so that code need not compile yet. */
final class FolderBeans {
    private static final Pattern CLASS_LITERAL = Pattern.compile("([\\w.]+)\\.class\\b");

    final Injections injections = new Injections();

    /** The full names that may be meant by class literals that are handed to a method, as in {@code getBean(Audit.class)}. */
    final Set<String> lookedUp = new HashSet<>();

    /** The same for class literals in the annotations of a class. */
    final Set<String> registered = new HashSet<>();

    /** With no parser for the language, every type of the project that the text names counts as injected. */
    final Set<String> wordsOfOtherLanguages = new HashSet<>();

    FolderBeans(Path folder, Predicate<Path> remains, Charset encoding) {
        List<Path> files =
                SourceFiles.in(List.of(folder)).stream().filter(remains).toList();
        Syntax.parse(
                files.stream().filter(SourceFiles::declaresJavaTypes).toList(),
                encoding,
                file -> new Reader(file.unit()).scan(file.unit(), null));
        files.stream()
                .filter(SourceFiles::isOfAnotherLanguage)
                .forEach(file -> wordsOfOtherLanguages.addAll(
                        List.of(SourceFiles.text(file, encoding).split("\\W+", -1))));
    }

    private final class Reader extends TreeScanner<@Nullable Void, @Nullable Void> {
        private final Injections.OfFile beans;

        Reader(CompilationUnitTree unit) {
            beans = injections.new OfFile(unit);
        }

        @Override
        public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
            beans.read(type);
            CLASS_LITERAL
                    .matcher(type.getModifiers().getAnnotations().toString())
                    .results()
                    .forEach(literal -> registered.addAll(beans.fullNames(literal.group(1))));
            return super.visitClass(type, null);
        }

        @Override
        public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
            for (Tree argument : call.getArguments()) {
                if (argument instanceof MemberSelectTree literal
                        && literal.getIdentifier().contentEquals("class")) {
                    lookedUp.addAll(beans.fullNames(literal.getExpression()));
                }
            }
            return super.visitMethodInvocation(call, null);
        }
    }
}
