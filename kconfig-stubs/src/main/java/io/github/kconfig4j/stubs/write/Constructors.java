package io.github.kconfig4j.stubs.write;

import com.sun.source.tree.MethodInvocationTree;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Omissions;
import io.github.kconfig4j.stubs.model.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.*;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.*;
import org.jspecify.annotations.Nullable;

/** Chooses a stub's constructors, and finds the call that each must start with. */
record Constructors(FeatureSources feature, TypeElement type) {
    /** Returns the constructors that callers can reach and that can be declared. */
    List<ExecutableElement> kept() {
        return feature.constructorsOf(type).stream()
                .filter(each -> feature.isKept(each) && !Omissions.isGone(each))
                .filter(each -> type.getKind() != ElementKind.ENUM || feature.roles.holdsData(type))
                .toList();
    }

    /** A record's components, but for those whose types are gone. */
    List<TypeMirror> components() {
        return type.getRecordComponents().stream()
                .map(Element::asType)
                .filter(each -> !Omissions.isGone(each))
                .toList();
    }

    /** Whether the constructor takes the components that the record's stub has. */
    boolean isCanonical(ExecutableElement constructor) {
        return type.getKind() == ElementKind.RECORD
                && erased(constructor.getParameters().stream().map(Element::asType))
                        .equals(erased(components().stream()));
    }

    /** The canonical constructor of the real record. */
    ExecutableElement realCanonical() {
        List<String> components = erased(type.getRecordComponents().stream().map(Element::asType));
        return feature.constructorsOf(type).stream()
                .filter(each -> erased(each.getParameters().stream().map(Element::asType))
                        .equals(components))
                .findFirst()
                .orElseThrow();
    }

    private List<String> erased(Stream<TypeMirror> types) {
        return types.map(feature.hierarchy::erasedName).toList();
    }

    /** Whether the stub adds one without parameters: for want of any other, or so that a bean needs no other bean. */
    boolean addsPlainOne() {
        if (kept().stream().anyMatch(each -> each.getParameters().isEmpty())) {
            return false;
        } else if (type.getKind() == ElementKind.RECORD) {
            return feature.roles.of(type) == Role.BEAN && !components().isEmpty();
        }
        return type.getKind() == ElementKind.CLASS
                && (kept().stream().allMatch(each -> each.getModifiers().contains(Modifier.PRIVATE))
                        || ((feature.roles.isBean(type) || failure().isPartOfABean())
                                && superArguments(null).isPresent()));
    }

    /** The added one is no part of the real class, so it shows only as far as a framework or a subclass's stub may need it. */
    String plainModifiers() {
        if (feature.roles.of(type) == Role.BEAN) {
            return "public ";
        }
        boolean mayHaveHeirs = feature.isOnlyUsed(type)
                ? !type.getModifiers().contains(Modifier.FINAL)
                : feature.allTypes().stream()
                        .anyMatch(each -> !feature.inOnePackage(each, type)
                                && feature.hierarchy.realAncestors(each).contains(type));
        return mayHaveHeirs ? "protected " : "";
    }

    /** {@code original} is null for the constructor that the stub adds. */
    String firstStatement(@Nullable ExecutableElement original) {
        Optional<String> delegation = Optional.ofNullable(original).flatMap(this::delegation);
        if (delegation.isPresent() || type.getKind() == ElementKind.ENUM) {
            return delegation.orElse("");
        } else if (type.getKind() == ElementKind.RECORD) {
            return call("this", components().stream().map(new EmptyValues(feature, new Names(feature))::argument));
        }
        DeclaredType superclass = feature.hierarchy.superclass(type).orElse(null);
        if (superclass != null
                && superclass.getEnclosingType().getKind() == TypeKind.DECLARED
                && !hasOuterInstance(superclass.getEnclosingType())) {
            feature.cannotStub(
                    type,
                    "it extends the inner class " + superclass.asElement()
                            + " from outside, and a stub has no enclosing instance to give it");
            return "";
        }
        Optional<String> call = superArguments(original)
                .map(arguments -> call("super", failure().before(original, arguments).stream()));
        if (call.isEmpty()) {
            // The next pass has the real constructors to choose from, which may throw what an added one must not.
            Stream.concat(Stream.of(type), feature.hierarchy.superclass(type).map(Hierarchy::elementOf).stream())
                    .filter(each -> feature.declares(each) && feature.isOnlyUsed(each))
                    .flatMap(each -> feature.constructorsOf(each).stream())
                    .filter(each -> !each.getModifiers().contains(Modifier.PRIVATE))
                    .forEach(feature.selection::need);
            feature.cannotStub(
                    original != null ? original : type,
                    "there is no constructor of " + superclass + " that a stub could call");
        }
        return call.orElse("");
    }

    /** Data must get to the constructor that stores it. */
    private Optional<String> delegation(ExecutableElement original) {
        return feature.bodies
                .plainCall(original, "this")
                .filter(own -> feature.roles.holdsData(type)
                        && kept().stream().anyMatch(each -> each.equals(feature.bodies.calledBy(original, own))))
                .map(own -> call("this", own.getArguments().stream().map(Object::toString)));
    }

    private Failure failure() {
        return new Failure(feature, type);
    }

    /** Returns those for the simplest constructor of the superclass, or for the one that the real constructor hands its parameters to. */
    private Optional<List<String>> superArguments(@Nullable ExecutableElement original) {
        DeclaredType superclass = feature.hierarchy.superclass(type).orElse(null);
        if (superclass == null) {
            return Optional.of(List.of());
        } else if (feature.isOutline(Hierarchy.elementOf(superclass))) {
            return Optional.of(blindArguments(original));
        }
        MethodInvocationTree own = original == null
                        || (original.getParameters().isEmpty() && failure().isPartOfABean())
                ? null
                : feature.bodies.plainCall(original, "super").orElse(null);
        Element called = original == null || own == null ? null : feature.bodies.calledBy(original, own);
        if (called instanceof ExecutableElement target
                && !target.getParameters().isEmpty()
                && !target.getModifiers().contains(Modifier.PRIVATE)
                && feature.declares(target)
                && feature.isOnlyUsed(target)) {
            feature.selection.need(target);
        }
        if (own != null
                && called != null
                && callable(Hierarchy.elementOf(superclass)).contains(called)) {
            return Optional.of(own.getArguments().stream().map(Object::toString).toList());
        }
        return simplestArguments(superclass, original == null ? List.of() : original.getThrownTypes());
    }

    /** The superclass's constructors are unknown. An added one makes a real one's call, with empty values for the parameters. */
    private List<String> blindArguments(@Nullable ExecutableElement original) {
        ExecutableElement real = Objects.requireNonNullElseGet(
                original, () -> feature.constructorsOf(type).get(0));
        Map<String, String> empty = new HashMap<>();
        if (original == null) {
            real.getParameters()
                    .forEach(each -> empty.put(
                            each.getSimpleName().toString(),
                            new EmptyValues(feature, new Names(feature)).argument(each.asType())));
        }
        return feature.bodies.plainCall(real, "super").stream()
                .flatMap(each -> each.getArguments().stream())
                .map(each -> empty.getOrDefault(each.toString(), each.toString()))
                .toList();
    }

    /** Returns empty values for the constructor with the fewest parameters that throws no other checked exception. */
    Optional<List<String>> simplestArguments(DeclaredType target, List<? extends TypeMirror> allowed) {
        TypeElement element = Hierarchy.elementOf(target);
        if (feature.declares(element) && new Constructors(feature, element).addsPlainOne()) {
            return Optional.of(List.of());
        }
        EmptyValues empty = new EmptyValues(feature, new Names(feature));
        return callable(element).stream()
                .filter(each -> throwsOnly(each, allowed))
                .min(Comparator.comparingInt(each -> each.getParameters().size()))
                .map(each -> ((ExecutableType) feature.types.asMemberOf(target, each))
                        .getParameterTypes().stream().map(empty::argument).toList());
    }

    private List<ExecutableElement> callable(TypeElement parent) {
        boolean inOneFile = FeatureSources.outermost(parent).equals(FeatureSources.outermost(type));
        boolean seesPackage = !feature.declares(parent) && feature.inOnePackage(parent, type);
        return feature.constructorsOf(parent).stream()
                .filter(each -> !Omissions.isGone(each)
                        && (inOneFile || !each.getModifiers().contains(Modifier.PRIVATE)))
                .filter(each -> feature.isKept(each) || seesPackage)
                .filter(each -> feature.inOnePackage(parent, type)
                        || each.getModifiers().contains(Modifier.PUBLIC)
                        || each.getModifiers().contains(Modifier.PROTECTED))
                .toList();
    }

    private boolean hasOuterInstance(TypeMirror outer) {
        for (TypeMirror around = ((DeclaredType) type.asType()).getEnclosingType();
                around.getKind() == TypeKind.DECLARED;
                around = ((DeclaredType) around).getEnclosingType()) {
            if (feature.types.isSubtype(feature.types.erasure(around), feature.types.erasure(outer))) {
                return true;
            }
        }
        return false;
    }

    private boolean throwsOnly(ExecutableElement constructor, List<? extends TypeMirror> declared) {
        List<TypeMirror> allowed = new ArrayList<>(declared);
        allowed.removeIf(Omissions::isGone);
        Stream.of("java.lang.RuntimeException", "java.lang.Error")
                .forEach(name ->
                        allowed.add(feature.elements.getTypeElement(name).asType()));
        return constructor.getThrownTypes().stream()
                .allMatch(thrown -> Omissions.isGone(thrown)
                        || allowed.stream().anyMatch(each -> feature.types.isSubtype(thrown, each)));
    }

    private static String call(String target, Stream<String> arguments) {
        return arguments.collect(Collectors.joining(", ", target + "(", ");")).replaceFirst("^super\\(\\);$", "");
    }
}
