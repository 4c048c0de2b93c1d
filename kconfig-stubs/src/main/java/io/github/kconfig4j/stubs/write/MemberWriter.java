package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Omissions;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.*;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.*;

/** Writes the constructors, fields and methods of one type's stub. */
final class MemberWriter {
    private final FeatureSources feature;
    private final TypeElement type;
    private final Annotations annotations;
    private final Code out;
    private final Names names;
    private final Results results;

    MemberWriter(FeatureSources feature, TypeElement type, Annotations annotations, Code out) {
        this.feature = feature;
        this.type = type;
        this.annotations = annotations;
        this.out = out;
        names = new Names(feature);
        results = new Results(
                feature,
                type,
                FeatureSources.outermost(type),
                feature.settingsOf(type).nullObjects());
    }

    void constructorsOrConstants() {
        if (type.getKind() == ElementKind.ENUM) {
            out.line(type.getEnclosedElements().stream()
                    .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT)
                    .map(each -> annotations.of(each) + each.getSimpleName())
                    .collect(Collectors.joining(", ", "", ";")));
        } else if (type.getKind().isClass()) {
            Constructors constructors = new Constructors(feature, type);
            if (constructors.addsPlainOne()) {
                out.block(
                        annotations.ofBeanConstructor() + constructors.plainModifiers() + type.getSimpleName() + "()",
                        constructors.firstStatement(null));
            }
            constructors.kept().stream()
                    .filter(each -> !constructors.isCanonical(each))
                    .forEach(each -> constructor(each, constructors));
        }
    }

    private void constructor(ExecutableElement constructor, Constructors constructors) {
        ExecutableType seen = (ExecutableType) constructor.asType();
        String body = custom(constructor).orElse("");
        out.block(
                (constructor.getParameters().isEmpty() ? annotations.ofBeanConstructor() : "")
                        + annotations.of(constructor)
                        + Code.modifiers(constructor, Set.of())
                        + names.typeVariables(seen.getTypeVariables())
                        + type.getSimpleName()
                        + names.parameters(constructor, seen.getParameterTypes())
                        + thrown(constructor),
                body.matches("(?s)(super|this)\\s*\\(.*") ? body : constructors.firstStatement(constructor) + body);
    }

    void declared(Element member) {
        if (!(member instanceof ExecutableElement || member.getKind() == ElementKind.FIELD)) {
            return;
        } else if (!feature.isKept(member)) {
            // Its annotations go with it, and are worth a word: frameworks run such methods too.
            if (member.getKind() == ElementKind.METHOD && !feature.roles.isLive(type)) {
                annotations.of(member);
            }
        } else if (Omissions.isGone(member)) {
            out.line(feature.omissions.leaveOut(member));
        } else if (member instanceof VariableElement field) {
            field(field);
        } else if (member.getKind() == ElementKind.METHOD && feature.trees.getTree(member) != null) {
            method((ExecutableElement) member);
        }
    }

    private void method(ExecutableElement element) {
        Hierarchy.Method method = new Hierarchy.Method(element, (ExecutableType) element.asType());
        boolean isAbstract = method.is(Modifier.ABSTRACT) && type.getKind() != ElementKind.ENUM;
        String marks = annotations.of(element);
        if (!isAbstract
                && feature.roles.provides(element)
                && feature.stubTag(element).isEmpty()
                && results.body(method, names).strip().equals("return null;")) {
            feature.note(
                    Note.Level.WARNING,
                    element,
                    "the remaining code injects what " + element.getSimpleName()
                            + " gives, but its stub returns null; add nullObjects or a @stub tag");
        }
        if (needsPlainOverload(element)) {
            out.block(
                    marks + Code.modifiers(element, Set.of()) + names.of(element.getReturnType()) + " "
                            + element.getSimpleName() + "()",
                    results.body(method, names));
            marks = "";
        }
        String head = marks
                + Code.modifiers(element, isAbstract ? Set.of() : Set.of(Modifier.ABSTRACT))
                + signature(method, names)
                + thrown(element);
        if (isAbstract) {
            AnnotationValue standard = element.getDefaultValue();
            out.line(head + (standard == null ? "" : " default " + names.value(standard.getValue())) + ";");
        } else {
            out.block(head, custom(element).orElseGet(() -> results.body(method, names)));
        }
    }

    /** The beans that a bean method takes may be gone, so one that takes none gets its annotations. */
    private boolean needsPlainOverload(ExecutableElement method) {
        return !feature.roles.isLive(type)
                && feature.roles.provides(method)
                && !method.getModifiers().contains(Modifier.ABSTRACT)
                && method.getTypeParameters().isEmpty()
                && feature.stubTag(method).isEmpty()
                && ElementFilter.methodsIn(feature.membersOf(type)).stream()
                                .filter(each -> each.getSimpleName().equals(method.getSimpleName()))
                                .count()
                        == 1
                && !method.getParameters().isEmpty();
    }

    private String thrown(ExecutableElement method) {
        if (Omissions.anyGone(method.getThrownTypes())) {
            out.line(feature.omissions.leaveOutPart(method, "an exception"));
        }
        return names.list(" throws ", method.getThrownTypes(), "");
    }

    /** Declares what dropped supertypes gave, and implements what only dropped members or an enum's constants did. */
    void inherited() {
        for (Hierarchy.Method method : feature.hierarchy.lost(type)) {
            implement(method, type.getKind().isInterface() ? "default " : "public ", true, results, out);
        }
        if (type.getKind() == ElementKind.ENUM
                || (type.getKind().isClass() && !type.getModifiers().contains(Modifier.ABSTRACT))) {
            feature.hierarchy.unimplemented(type).stream()
                    .filter(method -> !method.owner().equals(type))
                    .forEach(method -> implement(method, "public ", false, results, out));
        }
    }

    static void implement(Hierarchy.Method method, String modifiers, boolean withThrows, Results results, Code out) {
        Names names = new Names(results.feature(), "_");
        String thrown = withThrows ? names.list(" throws ", method.seen().getThrownTypes(), "") : "";
        out.block(modifiers + signature(method, names) + thrown, results.body(method, names));
    }

    private static String signature(Hierarchy.Method method, Names names) {
        ExecutableType seen = method.seen();
        return names.typeVariables(seen.getTypeVariables()) + names.of(seen.getReturnType()) + " "
                + method.element().getSimpleName() + names.parameters(method.element(), seen.getParameterTypes());
    }

    private void field(VariableElement field) {
        String value = custom(field).map(text -> text.replaceFirst(";$", "")).orElseGet(() -> {
            if (field.getConstantValue() != null) {
                return names.value(field.getConstantValue());
            }
            String empty = results.initializer(field);
            // What was no compile-time constant must not become one: callers' code could turn unreachable.
            return field.asType().getKind().isPrimitive() || empty.equals("\"\"")
                    ? "java.util.Objects.requireNonNull(" + empty + ")"
                    : empty;
        });
        out.line(annotations.of(field) + Code.modifiers(field, Set.of()) + names.of(field.asType()) + " "
                + field.getSimpleName() + " = " + value + ";");
    }

    private Optional<String> custom(Element member) {
        return feature.stubTag(member).map(out::tag);
    }
}
