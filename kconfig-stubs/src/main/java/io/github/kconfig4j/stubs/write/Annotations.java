package io.github.kconfig4j.stubs.write;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Marks;
import io.github.kconfig4j.stubs.model.Omissions;
import java.lang.annotation.ElementType;
import java.lang.annotation.RetentionPolicy;
import java.util.*;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.type.*;
import javax.lang.model.util.*;

/** Writes the annotations that one type's stub keeps, and tells what it dropped. */
final class Annotations {
    private final FeatureSources feature;
    private final TypeElement type;
    private final Set<String> kept = new LinkedHashSet<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private final Set<String> gone = new LinkedHashSet<>();

    Annotations(FeatureSources feature, TypeElement type) {
        this.feature = feature;
        this.type = type;
    }

    /** Returns what writes the types of the stub's signatures. */
    Names signatures() {
        return new Names(feature, "", feature.roles.isLive(type));
    }

    String of(Element declaration) {
        gone.addAll(feature.omissions.goneAnnotations(declaration));
        return of(declaration, declaration.getAnnotationMirrors().stream());
    }

    /** javac hands a component's annotations to the parts that they fit, and at first to some that they do not. */
    String ofComponent(RecordComponentElement component) {
        Stream<Element> parts = feature.membersOf(type).stream()
                .filter(each -> each.getSimpleName().equals(component.getSimpleName()))
                .filter(each -> each.getKind() != ElementKind.METHOD
                        || (each.equals(component.getAccessor()) && feature.trees.getTree(each) == null));
        Set<Element> seen = new HashSet<>();
        return of(
                component,
                parts.flatMap(each -> each.getAnnotationMirrors().stream())
                        .filter(each -> seen.add(each.getAnnotationType().asElement())));
    }

    IntFunction<String> ofParameters(ExecutableElement method) {
        return index -> {
            Element parameter = method.getParameters().get(index);
            return of(
                    parameter,
                    parameter.getAnnotationMirrors().stream()
                            .filter(each -> Marks.targets(each).contains(ElementType.PARAMETER)));
        };
    }

    private String of(Element declaration, Stream<? extends AnnotationMirror> annotations) {
        StringBuilder out = new StringBuilder();
        for (AnnotationMirror annotation : annotations.toList()) {
            TypeElement kind = elementOf(annotation.getAnnotationType());
            if (Omissions.isGoneValue(annotation)) {
                gone.add(Marks.nameOf(annotation));
                continue;
            } else if (Marks.retention(annotation) == RetentionPolicy.SOURCE
                    || kind.getQualifiedName().toString().startsWith("lombok.")
                    || (!declaration.equals(type) && Marks.isOfTypesAlone(annotation))
                    || (Hierarchy.is(kind, "java.lang.FunctionalInterface")
                            && feature.hierarchy.unimplemented(type).size() != 1)) {
                continue;
            }
            if (feature.roles.keeps(type, declaration, annotation)) {
                out.append(new Names(feature).value(annotation)).append(' ');
                if (Marks.isMark(annotation)) {
                    kept.add(Marks.nameOf(annotation));
                }
            } else if (declaration.getKind() != ElementKind.CONSTRUCTOR || !marksInjection(annotation)) {
                dropped.add(Marks.nameOf(annotation));
            }
        }
        return out.toString();
    }

    /** Notes the annotations of a member that the stub lacks, since frameworks see such members too. */
    void leaveOut(Element member) {
        List<String> names =
                Marks.onMember(member).map(Marks::nameOf).distinct().toList();
        if (!feature.roles.isLive(type)) {
            dropped.addAll(names);
        } else if (!names.isEmpty()) {
            feature.note(
                    Note.Level.WARNING,
                    member,
                    "the stub of " + type.getSimpleName() + " is live, but leaves out " + member + " with its "
                            + String.join(", ", names) + ", since that is not public; <stubs>used</stubs> keeps it");
        }
    }

    /** A bean's constructor without parameters takes over the mark that tells a framework which one to call. */
    String ofBeanConstructor() {
        return feature.constructorsOf(type).stream()
                .flatMap(constructor -> constructor.getAnnotationMirrors().stream())
                .filter(this::marksInjection)
                .map(annotation -> new Names(feature).value(annotation) + " ")
                .distinct()
                .collect(Collectors.joining());
    }

    private boolean marksInjection(AnnotationMirror annotation) {
        return feature.roles.isBean(type)
                && Marks.isMark(annotation)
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
            } else if (feature.exposure.leadsToALibrary(parent)) {
                kept.add("its supertype " + parent.getSimpleName());
            }
        }
        String subject = "the stub of " + type.getSimpleName();
        Optional<String> hazard = feature.roles.hazard(type);
        hazard.ifPresent(
                text -> feature.note(Note.Level.WARNING, type, subject + " " + text + "; list it as inert or live"));
        String choice = Stream.of(Map.entry("keeps ", kept), Map.entry("drops ", dropped))
                .filter(each -> !each.getValue().isEmpty())
                .map(each -> each.getKey() + String.join(", ", each.getValue()))
                .collect(Collectors.joining(" and "));
        feature.choices.put(type, choice.isEmpty() ? "drops its annotations" : choice);
        if (feature.roles.isBean(type)) {
            messages.add(subject + " stays a bean" + (choice.isEmpty() ? "" : ": it " + choice));
        } else if (!dropped.isEmpty()) {
            messages.add(subject + " " + choice);
        }
        if (!gone.isEmpty()) {
            messages.add(subject + " drops " + String.join(", ", gone)
                    + ", for a type that is not in the build while the feature is off");
        }
        messages.forEach(message -> feature.note(Note.Level.INFO, type, message));
        return messages.stream().map(Omissions::comment).toList();
    }
}
