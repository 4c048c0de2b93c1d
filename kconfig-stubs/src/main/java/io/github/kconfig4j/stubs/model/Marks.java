package io.github.kconfig4j.stubs.model;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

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
}
