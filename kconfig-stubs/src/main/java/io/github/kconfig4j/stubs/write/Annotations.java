package io.github.kconfig4j.stubs.write;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Marks;
import io.github.kconfig4j.stubs.model.Omissions;
import java.lang.annotation.RetentionPolicy;
import java.util.*;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.*;
import javax.lang.model.util.*;

/** Writes the annotations that one type's stub keeps, and tells what it dropped to be inert. */
final class Annotations {
    private final FeatureSources feature;
    private final TypeElement type;
    private final Set<String> dropped = new LinkedHashSet<>();
    private final Set<String> gone = new LinkedHashSet<>();

    Annotations(FeatureSources feature, TypeElement type) {
        this.feature = feature;
        this.type = type;
    }

    String of(Element declaration) {
        gone.addAll(feature.omissions.goneAnnotations(declaration));
        StringBuilder out = new StringBuilder();
        for (AnnotationMirror annotation : declaration.getAnnotationMirrors()) {
            TypeElement kind = elementOf(annotation.getAnnotationType());
            if (Omissions.isGoneValue(annotation)) {
                gone.add("@" + kind.getSimpleName());
                continue;
            } else if (Marks.retention(annotation) == RetentionPolicy.SOURCE
                    || Hierarchy.is(kind, "lombok.Generated")
                    || (Hierarchy.is(kind, "java.lang.FunctionalInterface")
                            && feature.hierarchy.unimplemented(type).size() != 1)) {
                continue;
            }
            if (feature.roles.keeps(type, declaration, annotation)) {
                out.append(new Names(feature).value(annotation)).append(' ');
            } else if (declaration.getKind() != ElementKind.CONSTRUCTOR || !marksInjection(annotation)) {
                dropped.add("@" + kind.getSimpleName());
            }
        }
        return out.toString();
    }

    /** A bean's constructor without parameters takes over the mark that tells a framework which one to call. */
    String ofBeanConstructor() {
        return ElementFilter.constructorsIn(feature.membersOf(type)).stream()
                .flatMap(constructor -> constructor.getAnnotationMirrors().stream())
                .filter(this::marksInjection)
                .map(annotation -> new Names(feature).value(annotation) + " ")
                .distinct()
                .collect(Collectors.joining());
    }

    private boolean marksInjection(AnnotationMirror annotation) {
        return feature.roles.isBean(type)
                && !Omissions.isGoneValue(annotation)
                && !Marks.isOfTheLanguage(annotation)
                && Marks.retention(annotation) == RetentionPolicy.RUNTIME
                && annotation.getElementValues().isEmpty();
    }

    /** Notes all that the stub has dropped, and returns the same as comments. */
    List<String> report() {
        List<String> messages = new ArrayList<>();
        for (DeclaredType supertype : feature.hierarchy.real((DeclaredType) type.asType())) {
            TypeElement parent = elementOf(supertype);
            if (feature.roles.drops(type, supertype)) {
                dropped.add("its supertype " + parent.getSimpleName());
            } else if (feature.isOutline(parent)
                    && !feature.hierarchy.keptAncestors(type).contains(parent)) {
                feature.note(
                        Note.Level.WARNING,
                        type,
                        "the stub of " + type.getSimpleName() + " leaves out its Kotlin supertype "
                                + parent.getSimpleName()
                                + ", since it cannot keep all its methods, or a constructor hands on more than parameters and literals");
            }
        }
        String subject = "the stub of " + type.getSimpleName();
        Optional<String> hazard = feature.roles.hazard(type);
        hazard.ifPresent(
                text -> feature.note(Note.Level.WARNING, type, subject + " " + text + "; list it as inert or live"));
        if (!dropped.isEmpty()) {
            messages.add(subject + (feature.roles.isBean(type) ? " can be injected, but" : "") + " drops "
                    + String.join(", ", dropped) + (hazard.isEmpty() ? ", so that no framework runs it" : ""));
        } else if (hazard.isEmpty() && feature.roles.isBean(type)) {
            messages.add(subject + " stays a bean, since the remaining code needs it");
        }
        if (!gone.isEmpty()) {
            messages.add(subject + " drops " + String.join(", ", gone)
                    + ", for a type that is not in the build while the feature is off");
        }
        messages.forEach(message -> feature.note(Note.Level.INFO, type, message));
        return messages.stream().map(Omissions::comment).toList();
    }
}
