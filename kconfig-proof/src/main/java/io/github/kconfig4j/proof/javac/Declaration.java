package io.github.kconfig4j.proof.javac;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** A type's head, a field or a method, as far as its users can tell. Equal {@code text} makes no difference to them. */
public record Declaration(String name, String text) implements Serializable {
    private static final Set<Modifier> TELLING = EnumSet.of(
            Modifier.PUBLIC,
            Modifier.PROTECTED,
            Modifier.PRIVATE,
            Modifier.STATIC,
            Modifier.ABSTRACT,
            Modifier.FINAL,
            Modifier.SEALED);

    static Declaration of(Element element) {
        List<Object> parts = new ArrayList<>(List.of(
                element.getKind(),
                String.valueOf(element.getEnclosingElement()),
                element.getSimpleName(),
                element.asType()));
        element.getModifiers().stream().filter(TELLING::contains).forEach(parts::add);
        if (element instanceof Parameterizable generic) {
            generic.getTypeParameters().forEach(each -> parts.add(each.getBounds()));
        }
        if (element instanceof TypeElement type) {
            parts.addAll(List.of(type.getSuperclass(), type.getInterfaces(), type.getPermittedSubclasses()));
            // Those of an annotation say where it may stand.
            parts.add(type.getKind() == ElementKind.ANNOTATION_TYPE ? type.getAnnotationMirrors() : "");
        } else if (element instanceof ExecutableElement method) {
            parts.addAll(List.of(method.getThrownTypes(), method.isVarArgs(), method.getDefaultValue() != null));
        } else if (element instanceof VariableElement field) {
            parts.add(field.getConstantValue() != null);
        }
        return new Declaration(element.getSimpleName().toString(), parts.toString());
    }

    /** Returns all that another file can use of a type, and of the types in it. */
    static Stream<Declaration> allIn(Element element) {
        return element.getModifiers().contains(Modifier.PRIVATE) && !(element instanceof TypeElement)
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(of(element)),
                        element.getEnclosedElements().stream().flatMap(Declaration::allIn));
    }
}
