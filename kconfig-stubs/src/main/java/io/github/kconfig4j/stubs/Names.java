package io.github.kconfig4j.stubs;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;

/** Writes the types and annotations of one declaration with their full names, so that a stub needs no imports. */
record Names(FeatureSources feature, Element declaration) {
    String of(TypeMirror type) {
        if (type.getKind() == TypeKind.ERROR) {
            feature.cannotStub(
                    declaration,
                    "its signature uses " + type + ", which is not on the compile class path while the feature is off");
            return type.toString();
        }
        return switch (type.getKind()) {
            case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> declared((DeclaredType) type);
            case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                yield wildcard.getExtendsBound() != null
                        ? "? extends " + of(wildcard.getExtendsBound())
                        : wildcard.getSuperBound() != null ? "? super " + of(wildcard.getSuperBound()) : "?";
            }
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    private String declared(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        feature.need(element);
        String name = type.getEnclosingType().getKind() == TypeKind.DECLARED
                ? of(type.getEnclosingType()) + "." + element.getSimpleName()
                : element.getQualifiedName().toString();
        return name + list("<", type.getTypeArguments(), ">");
    }

    /** Returns nothing for no types. */
    String list(String opening, List<? extends TypeMirror> types, String closing) {
        return types.isEmpty() ? "" : types.stream().map(this::of).collect(Collectors.joining(", ", opening, closing));
    }

    String typeParameters(Parameterizable generic) {
        StringJoiner all = new StringJoiner(", ", "<", "> ").setEmptyValue("");
        for (TypeParameterElement parameter : generic.getTypeParameters()) {
            all.add(parameter.getSimpleName()
                    + parameter.getBounds().stream()
                            .map(this::of)
                            .collect(Collectors.joining(" & ", " extends ", ""))
                            .replaceFirst("^ extends (java\\.lang\\.Object)?$", ""));
        }
        return all.toString();
    }

    String parameters(ExecutableElement method) {
        return parameters(method, ((ExecutableType) method.asType()).getParameterTypes());
    }

    String parameters(ExecutableElement method, List<? extends TypeMirror> types) {
        StringJoiner all = new StringJoiner(", ", "(", ")");
        List<? extends VariableElement> parameters = method.getParameters();
        for (int i = 0; i < parameters.size(); i++) {
            String type = of(types.get(i));
            all.add((method.isVarArgs() && i == parameters.size() - 1 ? type.replaceFirst("\\[]$", "...") : type) + " "
                    + parameters.get(i).getSimpleName());
        }
        return all.toString();
    }

    /** Keeps the annotations that reach the class file and whose types are at hand. */
    String annotations() {
        StringBuilder out = new StringBuilder();
        for (AnnotationMirror annotation : declaration.getAnnotationMirrors()) {
            Element type = annotation.getAnnotationType().asElement();
            boolean sourceOnly = type.getAnnotationMirrors().stream()
                    .anyMatch(meta -> meta.getAnnotationType().toString().equals("java.lang.annotation.Retention")
                            && meta.toString().contains("SOURCE"));
            if (annotation.getAnnotationType().getKind() == TypeKind.DECLARED
                    && !sourceOnly
                    && (!feature.declares(type) || feature.isKept(type))) {
                out.append(value(annotation)).append(' ');
            }
        }
        return out.toString();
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
        } else if (value.equals("<error>")) {
            feature.cannotStub(
                    declaration,
                    "an annotation of it uses something that is not on the compile class path while the feature is off");
        }
        return feature.elements.getConstantExpression(value);
    }
}
