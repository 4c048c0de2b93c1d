package io.github.kconfig4j.stubs.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Tells annotations apart by who can see them. */
public final class Marks {
    private Marks() {}

    public static boolean isOfTheLanguage(AnnotationMirror annotation) {
        return Hierarchy.elementOf(annotation.getAnnotationType())
                .getQualifiedName()
                .toString()
                .startsWith("java.lang.");
    }

    public static RetentionPolicy retention(AnnotationMirror annotation) {
        return retention(annotation.getAnnotationType().asElement());
    }

    public static RetentionPolicy retention(Element annotationType) {
        Retention retention = annotationType.getAnnotation(Retention.class);
        return retention == null ? RetentionPolicy.CLASS : retention.value();
    }

    /** Whether the annotation is in this build, and a framework could read it at run time. */
    public static boolean isMark(AnnotationMirror annotation) {
        return !Omissions.isGoneValue(annotation)
                && !isOfTheLanguage(annotation)
                && retention(annotation) == RetentionPolicy.RUNTIME;
    }

    /** Returns the marks of a declaration and of its parameters. */
    public static Stream<AnnotationMirror> onMember(Element member) {
        return withParameters(member)
                .<AnnotationMirror>flatMap(each -> each.getAnnotationMirrors().stream())
                .filter(Marks::isMark);
    }

    /** Returns the marks in the types of a member and of its parameters, as in {@code List<@Email String>}. */
    static Stream<AnnotationMirror> inSignature(Element member) {
        return withParameters(member)
                .flatMap(each ->
                        inType(each instanceof ExecutableElement method ? method.getReturnType() : each.asType()))
                .filter(Marks::isMark);
    }

    private static Stream<Element> withParameters(Element member) {
        return Stream.concat(
                Stream.of(member),
                member instanceof ExecutableElement method ? method.getParameters().stream() : Stream.empty());
    }

    private static Stream<AnnotationMirror> inType(TypeMirror type) {
        return Stream.concat(
                type.getAnnotationMirrors().stream(),
                type instanceof DeclaredType generic
                        ? generic.getTypeArguments().stream().flatMap(Marks::inType)
                        : Stream.empty());
    }

    /** Returns the name by which messages know it. */
    public static String nameOf(AnnotationMirror annotation) {
        return "@" + annotation.getAnnotationType().asElement().getSimpleName();
    }

    /** Returns where an annotation may stand. */
    public static Set<ElementType> targets(AnnotationMirror annotation) {
        Target target = annotation.getAnnotationType().asElement().getAnnotation(Target.class);
        return target == null ? EnumSet.complementOf(EnumSet.of(ElementType.TYPE_USE)) : Set.of(target.value());
    }

    /** Whether an annotation belongs to the type of a variable or result, and never to its declaration. */
    public static boolean isOfTypesAlone(AnnotationMirror annotation) {
        return Set.of(ElementType.TYPE_USE, ElementType.TYPE_PARAMETER).containsAll(targets(annotation));
    }
}
