package io.github.kconfig4j.stubs.guess;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import io.github.kconfig4j.stubs.guess.Injections.Kind;
import io.github.kconfig4j.stubs.guess.Injections.Point;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Marks;
import java.lang.annotation.ElementType;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Decides whether the remaining code would miss a feature's bean. A stub that it would not miss could only get in the way. */
final class Wiring {
    private final FeatureSources feature;
    private final RemainingBeans remaining;
    private final Map<TypeElement, List<Injections.Source>> rivals = new HashMap<>();

    Wiring(FeatureSources feature, RemainingBeans remaining) {
        this.remaining = remaining;
        this.feature = feature;
    }

    private List<Point> pointsOf(TypeElement type) {
        return Hierarchy.is(type, "java.io.Serializable")
                        || type.getQualifiedName().toString().matches("java\\.lang\\.\\w+")
                ? List.of()
                : remaining.pointsOf(type.getQualifiedName());
    }

    /** Whether the remaining code asks for a type at all. */
    boolean injects(TypeElement type) {
        return !pointsOf(type).isEmpty() || isLookedUp(type);
    }

    /** Code names a framework's own types for many reasons, so for them only a field or a parameter counts. */
    private boolean isLookedUp(TypeElement type) {
        return feature.isOfTheProject(type) && remaining.looksUp(type);
    }

    /** Whether the remaining code needs a feature's class as a bean of one of its types. */
    boolean needs(TypeElement bean, TypeElement type) {
        if (bean.equals(type)) {
            return pointsOf(type).stream().anyMatch(point -> !mayBeEmpty(point)) || isLookedUp(type);
        }
        return (isLookedUp(type) && !isContested(bean, type))
                || pointsOf(type).stream().anyMatch(point -> names(point, bean) || lacksABean(point, bean, type));
    }

    /** The same for a method's result. Annotated methods also return mere data, so this asks for more. */
    boolean needs(ExecutableElement method, TypeElement type) {
        boolean isCommon = type.getQualifiedName().toString().matches("java\\.util\\.\\w+")
                || namesOf(method).anyMatch(name -> name.contains("/"));
        boolean canGiveOne = feature.isOfTheProject(type)
                || (!isCommon && feature.stubTag(method).isPresent());
        return pointsOf(type).stream()
                .filter(point -> point.kind() != Kind.ARGUMENT || takesBeans(point, method))
                .anyMatch(point -> isLabelled(point, method)
                        || (canGiveOne && (names(point, method) || lacksABean(point, method, type))));
    }

    /** Whether the remaining code picks this bean out of several, by a string or by an annotation. */
    boolean picks(Element bean, TypeElement type) {
        return pointsOf(type).stream().anyMatch(point -> names(point, bean));
    }

    /** Whether a stub that stays a bean could reach code that means another bean, or all that do some work. */
    boolean couldMistake(TypeElement bean, TypeElement type) {
        return pointsOf(type).stream()
                .filter(point -> !point.inTest() && !point.isQualified())
                .anyMatch(point -> point.many()
                        || (!names(point, bean) && rivalsOf(type).stream().anyMatch(rival -> mayRank(bean, rival))));
    }

    /** A bean method takes the results of others with its own annotation, and so does one marked as a field or constructor is. */
    private boolean takesBeans(Point point, ExecutableElement method) {
        return point.marks().isEmpty()
                && point.methodAnnotations().stream()
                        .map(feature.elements::getTypeElement)
                        .filter(Objects::nonNull)
                        .anyMatch(annotation -> marksInjection(annotation)
                                || method.getAnnotationMirrors().stream()
                                        .anyMatch(each -> elementOf(each.getAnnotationType())
                                                .equals(annotation)));
    }

    private static boolean marksInjection(TypeElement annotation) {
        Target target = annotation.getAnnotation(Target.class);
        return target != null
                && List.of(target.value()).containsAll(List.of(ElementType.FIELD, ElementType.CONSTRUCTOR));
    }

    /** A framework hands a constructor an empty collection, but may refuse to leave a field unset. */
    private static boolean mayBeEmpty(Point point) {
        return point.many() && point.kind() != Kind.MEMBER;
    }

    /** Frameworks have beans of their own types, and tests and collections ask for those. */
    private boolean lacksABean(Point point, Element bean, TypeElement type) {
        if (!feature.isOfTheProject(type)) {
            return !point.many() && !point.inTest() && !point.isQualified() && !isSupplied(type);
        }
        return point.many() ? !mayBeEmpty(point) && !isSupplied(type) : point.isQualified() || !isContested(bean, type);
    }

    /**
     * Two beans of a type work only if a further annotation ranks them. Without one, what looks like the remaining code's
     * bean is none.
     */
    private boolean isContested(Element bean, TypeElement type) {
        return suppliers(type).anyMatch(rival -> mayRank(bean, rival));
    }

    private static boolean mayRank(Element bean, Injections.Source rival) {
        return rival.annotationCount() > 1
                || bean.getAnnotationMirrors().stream()
                                .filter(each -> !Marks.isOfTheLanguage(each)
                                        && Marks.retention(each) == RetentionPolicy.RUNTIME)
                                .count()
                        > 1;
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

    private boolean isSupplied(TypeElement type) {
        return suppliers(type).findAny().isPresent();
    }

    /** Returns the remaining code's beans of a type that are not made from another. */
    private Stream<Injections.Source> suppliers(TypeElement type) {
        return rivalsOf(type).stream()
                .filter(source ->
                        !source.taken().contains(type.getQualifiedName().toString()));
    }

    private List<Injections.Source> rivalsOf(TypeElement type) {
        return rivals.computeIfAbsent(
                type,
                key -> remaining
                        .sources()
                        .filter(source ->
                                reaches(source.types(), type.getQualifiedName().toString())
                                        && source.annotations().stream().anyMatch(this::lastsUntilRunTime))
                        .toList());
    }

    private boolean reaches(Set<String> types, String wanted) {
        Set<String> seen = new HashSet<>(types);
        for (Deque<String> open = new ArrayDeque<>(types); !open.isEmpty() && !seen.contains(wanted); ) {
            String name = open.remove();
            Set<String> above = remaining.supertypesOf(name);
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
        return type != null && Marks.retention(type) == RetentionPolicy.RUNTIME;
    }
}
