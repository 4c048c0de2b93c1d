package io.github.kconfig4j.stubs.model;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Tells what a library can see of a type: its run-time annotations, and the library's supertypes. The JDK is no library. */
public record Exposure(FeatureSources feature) {
    /** An annotation of the project counts if it has a library's, as a stereotype does. */
    public boolean isOfALibrary(AnnotationMirror annotation) {
        return isOfALibrary(annotation, new HashSet<>());
    }

    private boolean isOfALibrary(AnnotationMirror annotation, Set<TypeElement> seen) {
        TypeElement type = elementOf(annotation.getAnnotationType());
        // Kotlin's compiler puts that one on every class.
        return Marks.isMark(annotation)
                && !Hierarchy.is(type, "kotlin.Metadata")
                && seen.add(type)
                && (feature.isOfALibrary(type)
                        || type.getAnnotationMirrors().stream().anyMatch(each -> isOfALibrary(each, seen)));
    }

    private Stream<String> names(Stream<? extends AnnotationMirror> annotations) {
        return annotations.filter(this::isOfALibrary).map(Marks::nameOf).distinct();
    }

    private Stream<Element> members(TypeElement type) {
        return feature.membersOf(type).stream().filter(each -> !(each instanceof TypeElement));
    }

    /** Names a library's annotation on the type itself. */
    Optional<String> annotationOn(TypeElement type) {
        return names(Marks.onMember(type)).findFirst();
    }

    /** Returns why a stub of the type must be listed, or nothing if it need not be. */
    public List<String> reasons(TypeElement type) {
        Stream<AnnotationMirror> own = Stream.concat(
                Marks.onMember(type),
                members(type).flatMap(each -> Stream.concat(Marks.onMember(each), Marks.inSignature(each))));
        Stream<String> supertype = librarySupertype(type)
                .map(each -> "the supertype " + each.getSimpleName())
                .or(() -> annotatedSupertype(type, false))
                .stream();
        return Stream.concat(names(own), supertype).toList();
    }

    /** Returns the nearest that a type or its stub has, which may be the type itself. */
    Optional<TypeElement> librarySupertype(TypeElement type) {
        return feature.hierarchy.keptAncestors(type).stream()
                .filter(feature::isOfALibrary)
                .findFirst();
    }

    /** Names a supertype of the stub that has a library's annotation in this build. */
    Optional<String> annotatedSupertype(TypeElement type, boolean onMembersToo) {
        return feature.hierarchy.keptAncestors(type).stream()
                .filter(each -> !each.equals(type))
                .flatMap(each -> annotationsThatStay(each, onMembersToo)
                        .map(name -> "the supertype " + each.getSimpleName() + " with " + name))
                .findFirst();
    }

    /** Whether a type, or one above it, is a library's or has a library's annotation on itself in this build. */
    public boolean leadsToALibrary(TypeElement type) {
        return librarySupertype(type).isPresent()
                || feature.hierarchy.keptAncestors(type).stream()
                        .anyMatch(each ->
                                annotationsThatStay(each, false).findAny().isPresent());
    }

    private Stream<String> annotationsThatStay(TypeElement type, boolean onMembersToo) {
        if (feature.declares(type) && !feature.roles.isLive(type)) {
            return Stream.empty();
        }
        return names(Stream.concat(
                Marks.onMember(type), onMembersToo ? members(type).flatMap(Marks::onMember) : Stream.empty()));
    }
}
