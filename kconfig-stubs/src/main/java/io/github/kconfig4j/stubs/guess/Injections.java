package io.github.kconfig4j.stubs.guess;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Where the remaining code takes beans, and which it gives. Syntax alone tells it, so a type is all the full names that it may have. */
final class Injections {
    /** These say nothing to a framework. */
    private static final Pattern PLAIN_ANNOTATION = Pattern.compile(
            "(.*\\.)?(Override|Deprecated|SuppressWarnings|SafeVarargs|Nullable|Non[Nn]ull|NullMarked)");

    private static final Pattern COLLECTION = Pattern.compile("(java\\.\\w+\\.)?(List|Set|Collection|Map|Iterable)");
    private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern TEST_FILE = Pattern.compile(".*[/\\\\](src[/\\\\]test|test[/\\\\]java)[/\\\\].*");

    enum Kind {
        /** An annotated field or a setter's parameter. */
        MEMBER,
        /** A constructor's parameter, or a plain field of which Lombok may make one. */
        CONSTRUCTOR,
        /** Another method's parameter, which is often mere data. */
        ARGUMENT
    }

    /**
     * A field or parameter that may be injected.
     *
     * @param many whether it takes all beans of the type
     * @param labels the strings in its annotations
     * @param marks its annotations that have no arguments
     * @param isQualified whether it or its method has an annotation with arguments
     * @param methodAnnotations the annotations of its method, unless one holds a URL's path
     */
    record Point(
            Kind kind,
            String name,
            boolean many,
            Set<String> labels,
            Set<String> marks,
            boolean isQualified,
            Set<String> methodAnnotations,
            boolean inTest) {}

    /** A class or method that gives a bean if a framework knows its annotations, apart from the types that its class takes. */
    record Source(int annotationCount, Set<String> annotations, Set<String> types, Set<String> taken) {}

    final List<Source> sources = new ArrayList<>();
    private final Map<String, List<Point>> points = new HashMap<>();
    private final Map<String, Set<String>> supertypes = new HashMap<>();

    List<Point> of(CharSequence type) {
        return points.getOrDefault(type.toString(), List.of());
    }

    Set<String> supertypesOf(String type) {
        return supertypes.getOrDefault(type, Set.of());
    }

    private static List<? extends AnnotationTree> annotations(ModifiersTree modifiers) {
        return modifiers.getAnnotations().stream()
                .filter(each -> !PLAIN_ANNOTATION
                        .matcher(each.getAnnotationType().toString())
                        .matches())
                .toList();
    }

    private static Set<String> marks(ModifiersTree modifiers) {
        return annotations(modifiers).stream()
                .filter(each -> each.getArguments().isEmpty())
                .map(each -> each.getAnnotationType().toString().replaceFirst(".*\\.", ""))
                .collect(Collectors.toSet());
    }

    private static boolean hasArguments(ModifiersTree modifiers) {
        return annotations(modifiers).stream()
                .anyMatch(each -> !each.getArguments().isEmpty());
    }

    private static boolean hasPath(MethodTree method) {
        return labels(method.getModifiers()).stream().anyMatch(each -> each.contains("/"));
    }

    private static Set<String> labels(ModifiersTree modifiers) {
        return STRING.matcher(annotations(modifiers).toString())
                .results()
                .map(each -> each.group(1))
                .collect(Collectors.toSet());
    }

    /** Reads the classes of one file. */
    final class OfFile {
        private final String packageName;
        private final boolean inTest;
        private final Map<String, String> imported = new HashMap<>();
        private final List<String> prefixes = new ArrayList<>(List.of(""));

        OfFile(CompilationUnitTree unit) {
            packageName = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
            inTest = TEST_FILE.matcher(unit.getSourceFile().getName()).matches();
            prefixes.add(packageName);
            for (ImportTree statement : unit.getImports()) {
                String name = statement.getQualifiedIdentifier().toString();
                if (name.endsWith("*")) {
                    prefixes.add(name.substring(0, name.length() - 1));
                } else {
                    imported.put(name.substring(name.lastIndexOf('.') + 1), name);
                }
            }
        }

        void read(ClassTree type) {
            Set<String> above = new HashSet<>(fullNames(type.getExtendsClause()));
            type.getImplementsClause().forEach(each -> above.addAll(fullNames(each)));
            supertypes
                    .computeIfAbsent(packageName + type.getSimpleName(), name -> new HashSet<>())
                    .addAll(above);
            boolean isAnnotated = !annotations(type.getModifiers()).isEmpty();
            Set<String> taken = new HashSet<>();
            for (Tree member : type.getMembers()) {
                if (member instanceof VariableTree field && field.getInitializer() == null) {
                    boolean marked = !annotations(field.getModifiers()).isEmpty();
                    if (marked || isAnnotated) {
                        add(marked ? Kind.MEMBER : Kind.CONSTRUCTOR, field, null, taken);
                    }
                } else if (member instanceof MethodTree method) {
                    read(method, isAnnotated, taken);
                }
            }
            if (type.getKind() != Tree.Kind.INTERFACE
                    && !type.getModifiers().getFlags().contains(Modifier.ABSTRACT)) {
                addSource(type.getModifiers(), above, taken);
            }
        }

        private void read(MethodTree method, boolean inAnnotatedClass, Set<String> taken) {
            Kind kind = method.getReturnType() == null
                    ? Kind.CONSTRUCTOR
                    : method.getName().toString().matches("set[A-Z].*")
                                    && method.getParameters().size() == 1
                                    && !hasPath(method)
                            ? Kind.MEMBER
                            : Kind.ARGUMENT;
            if (!annotations(method.getModifiers()).isEmpty() || (kind == Kind.CONSTRUCTOR && inAnnotatedClass)) {
                // One method of a class can give what another takes.
                Set<String> byMethod = kind == Kind.ARGUMENT ? new HashSet<>() : taken;
                method.getParameters().forEach(parameter -> add(kind, parameter, method, byMethod));
                Set<String> result = fullNames(method.getReturnType());
                if (inAnnotatedClass && result.stream().noneMatch(byMethod::contains)) {
                    addSource(method.getModifiers(), result, taken);
                }
            }
        }

        private void addSource(ModifiersTree modifiers, Set<String> types, Set<String> taken) {
            Set<String> names = new HashSet<>();
            annotations(modifiers).forEach(each -> names.addAll(fullNames(each.getAnnotationType())));
            if (!inTest && !names.isEmpty() && !types.isEmpty()) {
                sources.add(new Source(annotations(modifiers).size(), names, types, taken));
            }
        }

        private void add(Kind kind, VariableTree variable, @Nullable MethodTree method, Set<String> taken) {
            Set<String> labels = new HashSet<>(labels(variable.getModifiers()));
            labels.addAll(kind == Kind.MEMBER && method != null ? labels(method.getModifiers()) : Set.of());
            boolean isQualified = hasArguments(variable.getModifiers())
                    || (kind != Kind.ARGUMENT && method != null && hasArguments(method.getModifiers()));
            Set<String> methodAnnotations = new HashSet<>();
            if (method != null && !hasPath(method)) {
                annotations(method.getModifiers())
                        .forEach(each -> methodAnnotations.addAll(fullNames(each.getAnnotationType())));
            }
            Map<String, Boolean> types = new HashMap<>();
            addTypes(variable.getType(), false, types);
            types.forEach((type, many) -> points.computeIfAbsent(type, name -> new ArrayList<>())
                    .add(new Point(
                            kind,
                            variable.getName().toString(),
                            many,
                            labels,
                            marks(variable.getModifiers()),
                            isQualified,
                            methodAnnotations,
                            inTest)));
            types.forEach((type, many) -> taken.addAll(many ? Set.of() : Set.of(type)));
        }

        private void addTypes(@Nullable Tree type, boolean many, Map<String, Boolean> types) {
            if (type instanceof ParameterizedTypeTree generic) {
                addTypes(generic.getType(), many, types);
                boolean collects =
                        COLLECTION.matcher(generic.getType().toString()).matches();
                generic.getTypeArguments().forEach(argument -> addTypes(argument, many || collects, types));
            } else if (type instanceof ArrayTypeTree array) {
                addTypes(array.getType(), true, types);
            } else if (type instanceof WildcardTree wildcard) {
                addTypes(wildcard.getBound(), many, types);
            } else if (type instanceof AnnotatedTypeTree annotated) {
                addTypes(annotated.getUnderlyingType(), many, types);
            } else {
                fullNames(type).forEach(name -> types.put(name, many));
            }
        }

        Set<String> fullNames(@Nullable Tree type) {
            return fullNames(
                    Objects.toString(type instanceof ParameterizedTypeTree generic ? generic.getType() : type, ""));
        }

        Set<String> fullNames(String name) {
            String first = name.split("\\.", -1)[0];
            if (name.isEmpty() || imported.containsKey(first)) {
                return name.isEmpty() ? Set.of() : Set.of(imported.get(first) + name.substring(first.length()));
            }
            return prefixes.stream().map(prefix -> prefix + name).collect(Collectors.toSet());
        }
    }
}
