package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Marks;
import io.github.kconfig4j.stubs.model.Omissions;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.*;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Writes types and annotations with their full names, so that a stub needs no imports.
 *
 * @param suffix ends the names of a method's type variables, which in an inherited method could hide the class's
 * @param withAnnotations whether types are written with their annotations
 */
record Names(FeatureSources feature, String suffix, boolean withAnnotations) {
    Names(FeatureSources feature) {
        this(feature, "", false);
    }

    String of(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> declared((DeclaredType) type, false);
            case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName() + (isOfMethod(type) ? suffix : "");
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                yield wildcard.getExtendsBound() != null
                        ? "? extends " + of(wildcard.getExtendsBound())
                        : wildcard.getSuperBound() != null ? "? super " + of(wildcard.getSuperBound()) : "?";
            }
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    String erased(TypeMirror type) {
        return of(feature.types.erasure(type));
    }

    static boolean isOfMethod(TypeMirror variable) {
        return ((TypeVariable) variable).asElement().getEnclosingElement() instanceof ExecutableElement;
    }

    private String declared(DeclaredType type, boolean isArgument) {
        TypeElement element = (TypeElement) type.asElement();
        feature.selection.need(element);
        String owner = type.getEnclosingType().getKind() == TypeKind.DECLARED
                ? of(type.getEnclosingType()) + "."
                : element.getQualifiedName().toString().replaceFirst("[^.]*$", "");
        // An annotation that also fits the declaration is written there.
        String annotations = type.getAnnotationMirrors().stream()
                .filter(each -> withAnnotations && Marks.isMark(each) && (isArgument || Marks.isOfTypesAlone(each)))
                .map(each -> value(each) + " ")
                .collect(Collectors.joining());
        StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
        type.getTypeArguments().stream()
                .filter(each -> !Omissions.isGone(each))
                .forEach(each -> arguments.add(
                        each.getKind() == TypeKind.DECLARED ? declared((DeclaredType) each, true) : of(each)));
        return owner + annotations + element.getSimpleName() + arguments;
    }

    /** Leaves out the types that are gone, and returns nothing for no types. */
    String list(String opening, List<? extends TypeMirror> types, String closing) {
        StringJoiner all = new StringJoiner(", ", opening, closing).setEmptyValue("");
        types.stream().filter(each -> !Omissions.isGone(each)).forEach(each -> all.add(of(each)));
        return all.toString();
    }

    String typeParameters(TypeElement generic) {
        return typeVariables(generic.getTypeParameters().stream()
                .map(each -> (TypeVariable) each.asType())
                .toList());
    }

    String typeVariables(List<? extends TypeVariable> variables) {
        StringJoiner all = new StringJoiner(", ", "<", "> ").setEmptyValue("");
        for (TypeVariable variable : variables) {
            TypeMirror bound = variable.getUpperBound();
            List<? extends TypeMirror> bounds =
                    bound.getKind() == TypeKind.INTERSECTION ? ((IntersectionType) bound).getBounds() : List.of(bound);
            all.add(of(variable)
                    + bounds.stream()
                            .filter(each -> !Omissions.isGone(each))
                            .map(this::of)
                            .collect(Collectors.joining(" & ", " extends ", ""))
                            .replaceFirst("^ extends (java\\.lang\\.Object)?$", ""));
        }
        return all.toString();
    }

    /** Leaves out those whose types are gone, which only a record's head does not refuse earlier. */
    String parameters(ExecutableElement method, List<? extends TypeMirror> types, IntFunction<String> annotations) {
        StringJoiner all = new StringJoiner(", ", "(", ")");
        List<? extends VariableElement> parameters = method.getParameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (!Omissions.isGone(types.get(i))) {
                String type = of(types.get(i));
                all.add(annotations.apply(i)
                        + (method.isVarArgs() && i == parameters.size() - 1 ? type.replaceFirst("\\[]$", "...") : type)
                        + " " + parameters.get(i).getSimpleName());
            }
        }
        return all.toString();
    }

    /** Writes an annotation, or the value of one of its elements. */
    String value(Object value) {
        if (value instanceof AnnotationMirror annotation) {
            StringJoiner all = new StringJoiner(", ", "(", ")").setEmptyValue("");
            annotation
                    .getElementValues()
                    .forEach((name, each) -> all.add(name.getSimpleName() + " = " + value(each.getValue())));
            return "@" + of(annotation.getAnnotationType()) + all;
        } else if (value instanceof List<?> list) {
            return list.stream()
                    .map(each -> value(((AnnotationValue) each).getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof VariableElement constant) {
            return of(constant.asType()) + "." + constant.getSimpleName();
        } else if (value instanceof TypeMirror type) {
            return of(type) + ".class";
        }
        return feature.elements.getConstantExpression(value);
    }
}
