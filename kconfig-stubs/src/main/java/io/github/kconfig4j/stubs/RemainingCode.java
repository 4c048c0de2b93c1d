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
    /** These say nothing to a framework. */
    private static final Pattern PLAIN_ANNOTATION = Pattern.compile(
            "(.*\\.)?(Override|Deprecated|SuppressWarnings|SafeVarargs|Nullable|Non[Nn]ull|NullMarked)");

    private final Map<String, Set<String>> wordsByFile = new HashMap<>();
    private final Map<String, Set<String>> wordsByPackage = new HashMap<>();
    private final Set<String> words = new HashSet<>();

    /** Full names that the types of injected fields and parameters may have. */
    private final Set<String> injected = new HashSet<>();

    /** Those of them that a field or a constructor takes, which unlike a method's parameter are seldom mere data. */
    private final Set<String> wired = new HashSet<>();

    /** The same for class literals that are handed to a method, as in {@code getBean(Audit.class)}. */
    private final Set<String> lookedUp = new HashSet<>();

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

    /** Code names a framework's own types for many reasons, so for them only a field or a parameter counts. */
    boolean injects(TypeElement type, boolean ofTheProject) {
        String name = type.getQualifiedName().toString();
        return injected.contains(name)
                || (ofTheProject
                        && (lookedUp.contains(name)
                                || wordsOfOtherLanguages.contains(
                                        type.getSimpleName().toString())));
    }

    boolean wires(TypeElement type) {
        return wired.contains(type.getQualifiedName().toString());
    }

    private static boolean isAnnotated(ModifiersTree modifiers) {
        return modifiers.getAnnotations().stream()
                .anyMatch(each -> !PLAIN_ANNOTATION
                        .matcher(each.getAnnotationType().toString())
                        .matches());
    }

    private final class Reader extends TreeScanner<@Nullable Void, @Nullable Void> {
        final Set<String> found = new HashSet<>();
        final String packageName;
        private final Map<String, String> imported = new HashMap<>();
        private final List<String> prefixes = new ArrayList<>(List.of(""));

        Reader(CompilationUnitTree unit) {
            packageName = Objects.toString(unit.getPackageName(), "");
            prefixes.add(packageName + ".");
            for (ImportTree statement : unit.getImports()) {
                String name = statement.getQualifiedIdentifier().toString();
                if (name.endsWith("*")) {
                    prefixes.add(name.substring(0, name.length() - 1));
                } else {
                    imported.put(name.substring(name.lastIndexOf('.') + 1), name);
                }
            }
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
                type.getMembers().forEach(member -> injectionPoints(member, isAnnotated(type.getModifiers())));
            } else if (tree instanceof MethodInvocationTree call) {
                for (Tree argument : call.getArguments()) {
                    if (argument instanceof MemberSelectTree literal
                            && literal.getIdentifier().contentEquals("class")) {
                        addTypes(literal.getExpression(), lookedUp);
                    }
                }
            }
            return super.scan(tree, null);
        }

        private void injectionPoints(Tree member, boolean inAnnotatedClass) {
            if (member instanceof VariableTree field) {
                // Lombok makes a constructor's parameter of a plain field.
                if (field.getInitializer() == null && (isAnnotated(field.getModifiers()) || inAnnotatedClass)) {
                    addTypes(field.getType(), injected);
                    addTypes(field.getType(), wired);
                }
            } else if (member instanceof MethodTree method) {
                boolean isConstructor = method.getReturnType() == null;
                if (isAnnotated(method.getModifiers()) || (isConstructor && inAnnotatedClass)) {
                    method.getParameters().forEach(parameter -> addTypes(parameter.getType(), injected));
                    if (isConstructor) {
                        method.getParameters().forEach(parameter -> addTypes(parameter.getType(), wired));
                    }
                }
            }
        }

        private void addTypes(@Nullable Tree type, Set<String> names) {
            if (type instanceof ParameterizedTypeTree generic) {
                addTypes(generic.getType(), names);
                generic.getTypeArguments().forEach(argument -> addTypes(argument, names));
            } else if (type instanceof ArrayTypeTree array) {
                addTypes(array.getType(), names);
            } else if (type instanceof WildcardTree wildcard) {
                addTypes(wildcard.getBound(), names);
            } else if (type instanceof AnnotatedTypeTree annotated) {
                addTypes(annotated.getUnderlyingType(), names);
            } else if (type != null) {
                String name = type.toString();
                String first = name.split("\\.", -1)[0];
                if (imported.containsKey(first)) {
                    names.add(imported.get(first) + name.substring(first.length()));
                } else {
                    prefixes.forEach(prefix -> names.add(prefix + name));
                }
            }
        }
    }
}
