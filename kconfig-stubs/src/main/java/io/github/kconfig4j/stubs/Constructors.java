package io.github.kconfig4j.stubs;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import org.jspecify.annotations.Nullable;

/** Finds the call that a stub's constructor must start with. */
record Constructors(FeatureSources feature, TypeElement type) {
    /** Returns the constructors that callers can reach. */
    List<ExecutableElement> kept() {
        return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(feature::isKept)
                .toList();
    }

    boolean isCanonical(ExecutableElement constructor) {
        return type.getKind() == ElementKind.RECORD
                && erased(constructor.getParameters()).equals(erased(type.getRecordComponents()));
    }

    private List<String> erased(List<? extends Element> variables) {
        return variables.stream()
                .map(each -> new Names(feature, type).of(feature.types.erasure(each.asType())))
                .toList();
    }

    /** {@code original} is null for the constructor that stands in where none is kept. */
    String firstStatement(@Nullable ExecutableElement original) {
        EmptyValues empty = new EmptyValues(feature, new Names(feature, original != null ? original : type));
        if (type.getKind() == ElementKind.RECORD) {
            return call("this", type.getRecordComponents().stream().map(each -> empty.argument(each.asType())));
        } else if (type.getSuperclass().getKind() != TypeKind.DECLARED) {
            return "";
        }
        DeclaredType superclass = (DeclaredType) type.getSuperclass();
        TypeElement parent = (TypeElement) superclass.asElement();
        if (superclass.getEnclosingType().getKind() == TypeKind.DECLARED
                && !hasOuterInstance(superclass.getEnclosingType())) {
            feature.cannotStub(
                    type,
                    "it extends the inner class " + parent
                            + " from outside, and a stub has no enclosing instance to give it");
            return "";
        }
        List<ExecutableElement> callable = callable(parent);
        MethodInvocationTree own = original == null ? null : plainSuperCall(original);
        if (own != null
                && callable.contains(feature.trees.getElement(
                        TreePath.getPath(feature.trees.getPath(original), own.getMethodSelect())))) {
            return call("super", own.getArguments().stream().map(Object::toString));
        } else if (callable.isEmpty() && feature.declares(parent)) {
            return "";
        }
        List<? extends TypeMirror> allowed = original == null ? List.of() : original.getThrownTypes();
        Optional<ExecutableElement> simplest = callable.stream()
                .filter(each -> throwsOnly(each, allowed))
                .min(Comparator.comparingInt(each -> each.getParameters().size()));
        if (simplest.isEmpty()) {
            feature.cannotStub(
                    original != null ? original : type,
                    "there is no constructor of " + parent + " that a stub could call");
            return "";
        }
        return call(
                "super",
                ((ExecutableType) feature.types.asMemberOf(superclass, simplest.get()))
                        .getParameterTypes().stream().map(empty::argument));
    }

    private List<ExecutableElement> callable(TypeElement parent) {
        boolean seesPackage = !feature.declares(parent)
                && feature.elements.getPackageOf(parent).equals(feature.elements.getPackageOf(type));
        return ElementFilter.constructorsIn(parent.getEnclosedElements()).stream()
                .filter(each -> feature.isKept(each)
                        || (seesPackage && !each.getModifiers().contains(Modifier.PRIVATE)))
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

    /** Returns the real call if it only hands on parameters and literals, as an exception does with its message. */
    private @Nullable MethodInvocationTree plainSuperCall(ExecutableElement constructor) {
        MethodTree tree = feature.trees.getTree(constructor);
        if (tree == null
                || tree.getBody() == null
                || tree.getBody().getStatements().isEmpty()
                || !(tree.getBody().getStatements().get(0) instanceof ExpressionStatementTree first)
                || !(first.getExpression() instanceof MethodInvocationTree call)
                || !call.getMethodSelect().toString().equals("super")) {
            return null;
        }
        Set<String> parameters = constructor.getParameters().stream()
                .map(each -> each.getSimpleName().toString())
                .collect(Collectors.toSet());
        return call.getArguments().stream()
                        .allMatch(each -> each instanceof LiteralTree || parameters.contains(each.toString()))
                ? call
                : null;
    }

    private boolean throwsOnly(ExecutableElement constructor, List<? extends TypeMirror> declared) {
        List<TypeMirror> allowed = new ArrayList<>(declared);
        Stream.of("java.lang.RuntimeException", "java.lang.Error")
                .forEach(name ->
                        allowed.add(feature.elements.getTypeElement(name).asType()));
        return constructor.getThrownTypes().stream()
                .allMatch(thrown -> allowed.stream().anyMatch(each -> feature.types.isSubtype(thrown, each)));
    }

    private static String call(String target, Stream<String> arguments) {
        return arguments.collect(Collectors.joining(", ", target + "(", ");")).replaceFirst("^super\\(\\);$", "");
    }
}
