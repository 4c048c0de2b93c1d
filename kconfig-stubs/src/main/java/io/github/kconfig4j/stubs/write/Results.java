package io.github.kconfig4j.stubs.write;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.*;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * What the methods and fields of a stub give.
 *
 * @param self the type of {@code this}
 * @param file the top-level type whose stub is being written
 */
record Results(FeatureSources feature, TypeElement self, TypeElement file, boolean nullObjects) {
    private static final Set<String> FUTURES = Set.of(
            "java.util.concurrent.CompletableFuture",
            "java.util.concurrent.CompletionStage",
            "java.util.concurrent.Future");
    private static final Map<String, String> ZEROS = Map.of(
            "java.time.Duration", "java.time.Duration.ZERO",
            "java.math.BigDecimal", "java.math.BigDecimal.ZERO",
            "java.math.BigInteger", "java.math.BigInteger.ZERO");

    String body(Hierarchy.Method method, Names names) {
        TypeMirror result = method.seen().getReturnType();
        return result.getKind() == TypeKind.VOID ? "" : "return " + result(method, result, names) + ";";
    }

    private String result(Hierarchy.Method method, TypeMirror type, Names names) {
        EmptyValues empty = new EmptyValues(feature, names);
        ExecutableElement element = method.element();
        if (EmptyValues.isGenericArray(type)) {
            Optional<String> array = empty.genericArray((ArrayType) type, method);
            if (array.isEmpty() && feature.declares(element)) {
                feature.note(
                        Note.Level.INFO,
                        element,
                        "the stub of " + element.getSimpleName()
                                + " returns null, since no parameter tells the class of an empty " + type
                                + "; a @stub tag can give one");
            }
            return array.orElse("null");
        } else if ((nullObjects || feature.isOnlyUsed(file))
                && !method.is(Modifier.STATIC)
                && feature.hierarchy.signature(method).equals("equals(java.lang.Object)")) {
            return "this == " + element.getParameters().get(0).getSimpleName();
        } else if (!nullObjects || isNullable(element, element.getReturnType())) {
            return empty.of(type);
        } else if (method.is(Modifier.STATIC)) {
            return of(type, names, element.getParameters().isEmpty());
        }
        if (feature.hierarchy.signature(method).equals("isDone()")
                && feature.hierarchy.inherits(self, "java.util.concurrent.Future")) {
            return "true";
        }
        if (isProduct(type)) {
            return "(" + names.of(type) + ") " + of(feature.types.erasure(type), names, false);
        }
        return (empty.of(type).equals("null") ? fluent(type, names) : Optional.<String>empty())
                .orElseGet(() -> of(type, names, false));
    }

    private Optional<String> fluent(TypeMirror type, Names names) {
        TypeMirror erased = feature.types.erasure(type);
        if (erased.getKind() != TypeKind.DECLARED
                || Hierarchy.is(elementOf(erased), "java.lang.Object")
                || FUTURES.contains(feature.hierarchy.erasedName(erased))
                || !feature.hierarchy.keptAncestors(self).contains(elementOf(erased))
                // An exception that is its own cause would keep a loop over the causes going.
                || Hierarchy.is(elementOf(erased), "java.lang.Throwable")) {
            return Optional.empty();
        } else if (type.getKind() == TypeKind.TYPEVAR) {
            return isSelfType((TypeVariable) type) ? Optional.of("(" + names.of(type) + ") this") : Optional.empty();
        }
        return feature.types.isAssignable(self.asType(), type) ? Optional.of("this") : Optional.empty();
    }

    /** As C is in {@code Builder<C extends Car, B extends Builder<C, B>>}. Elsewhere its bound could fail the caller's cast. */
    private boolean isProduct(TypeMirror type) {
        return type.getKind() == TypeKind.TYPEVAR
                && !Names.isOfMethod(type)
                && !isSelfType((TypeVariable) type)
                && feature.types.erasure(type) instanceof DeclaredType bound
                && feature.declares(bound.asElement())
                && self.getTypeParameters().stream().anyMatch(each -> isSelfType((TypeVariable) each.asType()));
    }

    /** As B is in {@code Builder<B extends Builder<B>>}. */
    private boolean isSelfType(TypeVariable variable) {
        return !Names.isOfMethod(variable)
                && variable.getUpperBound() instanceof DeclaredType bound
                && feature.isOfTheProject(elementOf(bound))
                && bound.getTypeArguments().stream().anyMatch(each -> feature.types.isSameType(each, variable));
    }

    String initializer(VariableElement field) {
        return field.getModifiers().contains(Modifier.STATIC) || !feature.nullObjects.leadsTo(field.asType(), self)
                ? ofPart(field, field.asType())
                : new EmptyValues(feature, new Names(feature)).of(field.asType());
    }

    /** The value of a field or of a record's component. */
    String ofPart(Element part, TypeMirror type) {
        Names names = new Names(feature);
        return nullObjects && !isNullable(part, part.asType())
                ? of(type, names, false)
                : new EmptyValues(feature, names).of(type);
    }

    /** Callers expect null there, and may wait for it to end a loop. */
    private static boolean isNullable(Element member, TypeMirror type) {
        return Stream.concat(member.getAnnotationMirrors().stream(), type.getAnnotationMirrors().stream())
                .anyMatch(each -> each.getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .toString()
                        .matches("Nullable|CheckForNull"));
    }

    private String of(TypeMirror type, Names names, boolean isSingleton) {
        String empty = new EmptyValues(feature, names).of(type);
        if (!empty.equals("null") || type.getKind() != TypeKind.DECLARED) {
            return empty;
        }
        String name = elementOf(type).getQualifiedName().toString();
        if (FUTURES.contains(name)) {
            String value = ((DeclaredType) type)
                    .getTypeArguments().stream()
                            .findFirst()
                            .map(each -> each instanceof WildcardType wildcard ? wildcard.getExtendsBound() : each)
                            .map(each -> of(each, names, false))
                            .orElse("null");
            return "java.util.concurrent.CompletableFuture.completedFuture(" + value + ")";
        }
        return ZEROS.containsKey(name) ? ZEROS.get(name) : feature.nullObjects.call(elementOf(type), file, isSingleton);
    }
}
