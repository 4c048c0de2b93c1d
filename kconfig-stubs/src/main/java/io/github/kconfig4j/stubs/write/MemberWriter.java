package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Omissions;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.*;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.*;
import javax.lang.model.util.ElementFilter;

/** Writes the methods of one type's stub, and has its fields written among them. */
final class MemberWriter {
    private final TypeStub stub;
    private final FeatureSources feature;
    private final TypeElement type;

    MemberWriter(TypeStub stub) {
        this.stub = stub;
        feature = stub.feature;
        type = stub.type;
    }

    void declared(Element member) {
        boolean isOfAComponent = type.getKind() == ElementKind.RECORD
                && (member.getKind() == ElementKind.FIELD
                        ? !member.getModifiers().contains(Modifier.STATIC)
                        : feature.trees.getTree(member) == null);
        if (!(member instanceof ExecutableElement || member.getKind() == ElementKind.FIELD)
                || (isOfAComponent && !Omissions.isGone(member))) {
            return;
        } else if (!feature.isKept(member)) {
            if (member.getKind() != ElementKind.CONSTRUCTOR) {
                stub.annotations.leaveOut(member);
            }
            return;
        }
        feature.selection.turnTo(member);
        if (Omissions.isGone(member)) {
            stub.out.line(feature.omissions.leaveOut(member));
        } else if (member instanceof VariableElement field) {
            new FieldWriter(stub).write(field);
        } else if (member.getKind() == ElementKind.METHOD && feature.trees.getTree(member) != null) {
            method((ExecutableElement) member);
        }
    }

    private void method(ExecutableElement element) {
        Hierarchy.Method method = new Hierarchy.Method(element, (ExecutableType) element.asType());
        boolean isAbstract = method.is(Modifier.ABSTRACT) && type.getKind() != ElementKind.ENUM;
        String marks = stub.annotations.of(element);
        if (!isAbstract
                && feature.roles.provides(element)
                && feature.stubTag(element).isEmpty()
                && stub.results.body(method, stub.names).strip().equals("return null;")) {
            feature.note(
                    Note.Level.WARNING,
                    element,
                    "the remaining code seems to inject what " + element.getSimpleName()
                            + " gives, but its stub returns null; add nullObjects or a @stub tag");
        }
        if (needsPlainOverload(element)) {
            stub.out.block(
                    marks + Code.modifiers(element, Set.of()) + stub.names.of(element.getReturnType()) + " "
                            + element.getSimpleName() + "()",
                    stub.results.body(method, stub.names));
            marks = "";
        }
        String head = marks
                + Code.modifiers(element, isAbstract ? Set.of() : Set.of(Modifier.ABSTRACT))
                + signature(method, stub.annotations.signatures(), stub.annotations.ofParameters(element))
                + stub.thrown(element);
        if (isAbstract) {
            AnnotationValue standard = element.getDefaultValue();
            stub.out.line(head + (standard == null ? "" : " default " + stub.names.value(standard.getValue())) + ";");
        } else {
            stub.out.block(
                    head,
                    stub.custom(element)
                            .or(() -> stub.failure.of(method))
                            .or(() -> accessor(element))
                            .orElseGet(() -> stub.results.body(method, stub.names)));
        }
    }

    private Optional<String> accessor(ExecutableElement method) {
        if (!feature.roles.holdsData(type)) {
            return Optional.empty();
        }
        Optional<String> body = feature.data.accessor(method);
        if (body.isEmpty()) {
            stub.emptied.add(method.getSimpleName().toString());
        }
        return body;
    }

    /** The beans that a bean method takes may be gone, so one that takes none gets its stub.annotations. */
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

    /** Declares what dropped supertypes gave, and implements what only dropped members or an enum's constants did. */
    void inherited() {
        for (Hierarchy.Method method : feature.hierarchy.lost(type)) {
            implement(
                    method,
                    type.getKind().isInterface() ? "default " : "public ",
                    true,
                    stub.results,
                    stub.failure.of(method),
                    stub.out);
        }
        if (type.getKind() == ElementKind.ENUM
                || (type.getKind().isClass() && !type.getModifiers().contains(Modifier.ABSTRACT))) {
            feature.hierarchy.unimplemented(type).stream()
                    .filter(method -> !method.owner().equals(type))
                    .forEach(method ->
                            implement(method, "public ", false, stub.results, stub.failure.of(method), stub.out));
        }
        if (!stub.emptied.isEmpty()) {
            feature.note(
                    Note.Level.INFO,
                    type,
                    "the live stub of " + type.getSimpleName() + " lacks the code of "
                            + String.join(", ", stub.emptied));
        }
    }

    static void implement(
            Hierarchy.Method method,
            String modifiers,
            boolean withThrows,
            Results results,
            Optional<String> failure,
            Code out) {
        Names names = new Names(results.feature(), "_", false);
        String thrown = withThrows ? names.list(" throws ", method.seen().getThrownTypes(), "") : "";
        out.block(
                modifiers + signature(method, names, index -> "") + thrown,
                failure.orElseGet(() -> results.body(method, names)));
    }

    private static String signature(Hierarchy.Method method, Names names, IntFunction<String> annotations) {
        ExecutableType seen = method.seen();
        return names.typeVariables(seen.getTypeVariables()) + names.of(seen.getReturnType()) + " "
                + method.element().getSimpleName()
                + names.parameters(method.element(), seen.getParameterTypes(), annotations);
    }
}
