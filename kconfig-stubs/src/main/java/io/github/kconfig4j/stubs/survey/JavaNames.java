package io.github.kconfig4j.stubs.survey;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Collects the names of a Java file that has been parsed. */
final class JavaNames {
    private final Set<String> gives = new HashSet<>();
    private final Set<String> takes = new HashSet<>();
    private final boolean hasLombok;
    private boolean hasInterface;

    private JavaNames(boolean hasLombok) {
        this.hasLombok = hasLombok;
    }

    static SourceFile of(CompilationUnitTree unit) {
        Set<String> words = new HashSet<>();
        addWords(unit, words);
        JavaNames names = new JavaNames(words.contains("lombok"));
        Set<String> declares = new HashSet<>();
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                declares.add(type.getSimpleName().toString());
                names.read(type);
            }
        }
        Set<String> packages = new HashSet<>();
        for (ImportTree statement : unit.getImports()) {
            if (statement.getQualifiedIdentifier() instanceof MemberSelectTree name) {
                String last = name.getIdentifier().toString();
                if (last.equals("*")) {
                    packages.add(name.getExpression().toString());
                }
                // A nested type is found by the name of the type around it.
                for (Set<String> found : List.of(names.gives, names.takes)) {
                    if (last.equals("*") || found.contains(last)) {
                        addWords(name, found);
                    }
                }
            }
        }
        return new SourceFile(
                Path.of(unit.getSourceFile().getName()),
                Objects.toString(unit.getPackageName(), ""),
                declares,
                names.hasInterface,
                words,
                names.gives,
                names.takes,
                packages);
    }

    private void read(ClassTree type) {
        hasInterface |= type.getKind() == Tree.Kind.INTERFACE;
        addWords(type.getExtendsClause(), gives);
        Stream.of(type.getImplementsClause(), type.getTypeParameters(), type.getPermitsClause())
                .flatMap(List::stream)
                .forEach(each -> addWords(each, gives));
        // A record's components are private fields here, and Lombok opens any.
        boolean opensFields = hasLombok || type.getKind() == Tree.Kind.RECORD;
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree nested) {
                read(nested);
            } else if (member instanceof VariableTree field && (opensFields || isOpen(field.getModifiers()))) {
                addWords(field.getType(), gives);
            } else if (member instanceof MethodTree method && isOpen(method.getModifiers())) {
                addWords(method.getReturnType(), gives);
                method.getTypeParameters().forEach(each -> addWords(each, gives));
                method.getThrows().forEach(each -> addWords(each, gives));
                // A lambda gets its parameters from type arguments, and from the methods of an interface.
                for (VariableTree parameter : method.getParameters()) {
                    boolean isPlain =
                            parameter.getType() instanceof IdentifierTree && type.getKind() != Tree.Kind.INTERFACE;
                    addWords(parameter.getType(), isPlain ? takes : gives);
                }
            }
        }
    }

    private static boolean isOpen(ModifiersTree modifiers) {
        return !modifiers.getFlags().contains(Modifier.PRIVATE);
    }

    private static void addWords(@Nullable Tree start, Set<String> words) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree instanceof IdentifierTree name) {
                    words.add(name.getName().toString());
                } else if (tree instanceof MemberSelectTree select) {
                    words.add(select.getIdentifier().toString());
                } else if (tree instanceof MemberReferenceTree reference) {
                    words.add(reference.getName().toString());
                } else if (tree instanceof MethodTree method) {
                    words.add(method.getName().toString());
                }
                return super.scan(tree, null);
            }
        }.scan(start, null);
    }
}
