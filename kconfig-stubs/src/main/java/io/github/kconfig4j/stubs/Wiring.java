package io.github.kconfig4j.stubs;

import static io.github.kconfig4j.stubs.Hierarchy.elementOf;

import io.github.kconfig4j.stubs.Injections.Kind;
import io.github.kconfig4j.stubs.Injections.Point;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Decides whether the remaining code would miss a feature's bean. A stub that it would not miss could only get in the way. */
final class Wiring {
    private final FeatureSources feature;
    private final Map<TypeElement, Boolean> supplied = new HashMap<>();

    Wiring(FeatureSources feature) {
        this.feature = feature;
    }

    private List<Point> pointsOf(TypeElement type) {
        return Hierarchy.is(type, "java.io.Serializable")
                        || type.getQualifiedName().toString().matches("java\\.lang\\.\\w+")
                ? List.of()
                : feature.remaining.injections.of(type.getQualifiedName());
    }

    /** Whether the remaining code asks for a type at all. */
    boolean injects(TypeElement type) {
        return !pointsOf(type).isEmpty() || isLookedUp(type);
    }

    /** Code names a framework's own types for many reasons, so for them only a field or a parameter counts. */
    private boolean isLookedUp(TypeElement type) {
        return feature.isOfTheProject(type) && feature.remaining.looksUp(type);
    }

    /** Whether the remaining code needs a feature's class as a bean of one of its types. */
    boolean needs(TypeElement bean, TypeElement type) {
        if (bean.equals(type)) {
            return pointsOf(type).stream().anyMatch(point -> !mayBeEmpty(point)) || isLookedUp(type);
        }
        return (isLookedUp(type) && !isSupplied(type))
                || pointsOf(type).stream().anyMatch(point -> names(point, bean) || lacksABean(point, type));
    }

    /** The same for a method's result. Annotated methods also return mere data, so this asks for more. */
    boolean needs(ExecutableElement method, TypeElement type) {
        boolean isCommon = type.getQualifiedName().toString().startsWith("java.");
        boolean canGiveOne = feature.isOfTheProject(type)
                || (!isCommon && feature.stubTag(method).isPresent());
        return pointsOf(type).stream()
                .filter(point -> point.kind() != Kind.ARGUMENT || isOfOneKind(point, method))
                .anyMatch(point ->
                        isLabelled(point, method) || (canGiveOne && (names(point, method) || lacksABean(point, type))));
    }

    /** Whether the remaining code picks this bean out of several, by a string or by an annotation. */
    boolean picks(Element bean, TypeElement type) {
        return pointsOf(type).stream().anyMatch(point -> names(point, bean));
    }

    /** Whether the remaining code takes any bean of a type that it also has one of, and so could get a stub in its place. */
    boolean couldMistake(TypeElement bean, TypeElement type) {
        return isSupplied(type)
                && pointsOf(type).stream()
                        .anyMatch(point -> !point.inTest() && point.labels().isEmpty() && !names(point, bean));
    }

    /** A bean method takes the results of other methods with its own annotation. */
    private static boolean isOfOneKind(Point point, ExecutableElement method) {
        return point.marks().isEmpty() && marksOf(method).anyMatch(point.methodMarks()::contains);
    }

    /** A framework hands a constructor an empty collection, but may refuse to leave a field unset. */
    private static boolean mayBeEmpty(Point point) {
        return point.many() && point.kind() != Kind.MEMBER;
    }

    /** Frameworks have beans of their own types, and tests and collections ask for those. */
    private boolean lacksABean(Point point, TypeElement type) {
        return (feature.isOfTheProject(type)
                        ? !mayBeEmpty(point)
                        : !point.many() && !point.inTest() && point.labels().isEmpty())
                && !isSupplied(type);
    }

    private static boolean names(Point point, Element bean) {
        return isLabelled(point, bean)
                || (point.labels().isEmpty()
                        && !point.many()
                        && (namesOf(bean).anyMatch(point.name()::equalsIgnoreCase)
                                || marksOf(bean).anyMatch(point.marks()::contains)));
    }

    private static boolean isLabelled(Point point, Element bean) {
        return namesOf(bean).anyMatch(name -> point.labels().stream().anyMatch(name::equalsIgnoreCase));
    }

    private static Stream<String> namesOf(Element bean) {
        return Stream.concat(
                Stream.of(bean.getSimpleName().toString()),
                bean.getAnnotationMirrors().stream()
                        .flatMap(each -> each.getElementValues().values().stream())
                        .flatMap(Wiring::strings));
    }

    private static Stream<String> strings(AnnotationValue value) {
        return value.getValue() instanceof List<?> list
                ? list.stream().flatMap(each -> strings((AnnotationValue) each))
                : value.getValue() instanceof String text ? Stream.of(text) : Stream.empty();
    }

    private static Stream<String> marksOf(Element bean) {
        return bean.getAnnotationMirrors().stream()
                .filter(each -> each.getElementValues().isEmpty())
                .map(each -> elementOf(each.getAnnotationType()).getSimpleName().toString());
    }

    /** Whether the remaining code has a bean of the type that is not made from another. */
    private boolean isSupplied(TypeElement type) {
        String name = type.getQualifiedName().toString();
        return supplied.computeIfAbsent(
                type,
                key -> feature.remaining.injections.sources.stream()
                        .anyMatch(source -> !source.taken().contains(name)
                                && reaches(source.types(), name)
                                && source.annotations().stream().anyMatch(this::lastsUntilRunTime)));
    }

    private boolean reaches(Set<String> types, String wanted) {
        Set<String> seen = new HashSet<>(types);
        for (Deque<String> open = new ArrayDeque<>(types); !open.isEmpty() && !seen.contains(wanted); ) {
            String name = open.remove();
            Set<String> above = feature.remaining.injections.supertypesOf(name);
            above.stream().filter(seen::add).forEach(open::add);
            TypeElement compiled = above.isEmpty() ? feature.elements.getTypeElement(name) : null;
            if (compiled != null) {
                feature.hierarchy
                        .realAncestors(compiled)
                        .forEach(each -> seen.add(each.getQualifiedName().toString()));
            }
        }
        return seen.contains(wanted);
    }

    private boolean lastsUntilRunTime(String annotation) {
        TypeElement type = feature.elements.getTypeElement(annotation);
        return type != null && Inertness.retention(type) == RetentionPolicy.RUNTIME;
    }
}
