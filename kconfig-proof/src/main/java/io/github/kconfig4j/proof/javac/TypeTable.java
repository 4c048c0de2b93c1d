package io.github.kconfig4j.proof.javac;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;

/** What the files of one compilation ask about types, worked out once. The JDK's types are left out, since they never vary. */
final class TypeTable {
    private final Elements elements;
    private final IdentityHashMap<TypeMirror, Reach> reaches = new IdentityHashMap<>();
    private final Map<TypeElement, List<ExecutableElement>> methods = new HashMap<>();
    private final Map<TypeElement, String> topLevelNames = new HashMap<>();
    private final Map<String, TypeElement> topLevelTypes = new HashMap<>();

    /** The classes that a type is built from, with their supertypes. It is blind if one of them is erroneous. */
    record Reach(Set<TypeElement> types, boolean isBlind) {}

    TypeTable(Elements elements) {
        this.elements = elements;
    }

    Reach reachOf(TypeMirror type) {
        return reaches.computeIfAbsent(type, this::explore);
    }

    private Reach explore(TypeMirror start) {
        Set<TypeElement> types = new HashSet<>();
        Set<TypeMirror> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<TypeMirror> open = new ArrayDeque<>(List.of(start));
        boolean isBlind = false;
        while (!open.isEmpty()) {
            TypeMirror type = open.remove();
            isBlind |= type.getKind() == TypeKind.ERROR;
            if (seen.add(type)) {
                open.addAll(partsOf(type));
                if (type.getKind() == TypeKind.DECLARED
                        && ((DeclaredType) type).asElement() instanceof TypeElement element
                        && !isOfTheJdk(element)
                        && types.add(element)) {
                    open.add(element.getSuperclass());
                    open.addAll(element.getInterfaces());
                    open.addAll(element.getPermittedSubclasses());
                    element.getTypeParameters().forEach(each -> open.addAll(each.getBounds()));
                }
            }
        }
        return new Reach(types, isBlind);
    }

    private static List<? extends TypeMirror> partsOf(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED -> {
                DeclaredType declared = (DeclaredType) type;
                yield Stream.concat(Stream.of(declared.getEnclosingType()), declared.getTypeArguments().stream())
                        .toList();
            }
            case ARRAY -> List.of(((ArrayType) type).getComponentType());
            case TYPEVAR ->
                Stream.ofNullable(((TypeVariable) type).getUpperBound()).toList();
            case INTERSECTION -> ((IntersectionType) type).getBounds();
            case UNION -> ((UnionType) type).getAlternatives();
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                yield Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
                        .filter(Objects::nonNull)
                        .toList();
            }
            case EXECUTABLE -> {
                ExecutableType method = (ExecutableType) type;
                yield Stream.of(
                                List.of(method.getReturnType()),
                                method.getParameterTypes(),
                                method.getThrownTypes(),
                                method.getTypeVariables())
                        .<TypeMirror>flatMap(List::stream)
                        .toList();
            }
            default -> List.of();
        };
    }

    /** Before Java 9 there are no modules, and only the name tells. */
    private boolean isOfTheJdk(TypeElement type) {
        ModuleElement module = elements.getModuleOf(type);
        return module != null ? !module.isUnnamed() : topLevelName(type).startsWith("java.");
    }

    List<ExecutableElement> methodsOf(TypeElement type) {
        return methods.computeIfAbsent(
                type,
                unused -> type.getEnclosedElements().stream()
                        .filter(ExecutableElement.class::isInstance)
                        .map(ExecutableElement.class::cast)
                        .toList());
    }

    String topLevelName(Element element) {
        TypeElement outermost = null;
        for (Element each = element;
                each != null && !(each instanceof PackageElement);
                each = each.getEnclosingElement()) {
            outermost = each instanceof TypeElement type ? type : outermost;
        }
        return outermost == null
                ? ""
                : topLevelNames.computeIfAbsent(outermost, type -> {
                    String name = type.getQualifiedName().toString();
                    topLevelTypes.put(name, type);
                    return name;
                });
    }

    /** Returns the declarations of those of some top-level types that have been met. */
    Map<String, Set<Declaration>> shapesOf(Set<String> names) {
        Map<String, Set<Declaration>> shapes = new HashMap<>();
        topLevelTypes.forEach((name, type) -> {
            if (names.contains(name)) {
                shapes.put(name, Declaration.allIn(type).collect(Collectors.toSet()));
            }
        });
        return shapes;
    }
}
