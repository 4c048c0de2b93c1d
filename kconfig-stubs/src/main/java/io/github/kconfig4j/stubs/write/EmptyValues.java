package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.*;

/** The value that a stub gives for a type: zero, false, something empty, or else null. */
record EmptyValues(FeatureSources feature, Names names) {
    private static final Map<String, String> BY_NAME = Map.ofEntries(
            Map.entry("java.lang.String", "\"\""),
            Map.entry("java.lang.CharSequence", "\"\""),
            Map.entry("java.util.Iterator", "java.util.Collections.emptyIterator()"),
            Map.entry("java.util.ListIterator", "java.util.Collections.emptyListIterator()"),
            Map.entry("java.util.Enumeration", "java.util.Collections.emptyEnumeration()"));

    private static final Pattern HAS_EMPTY =
            Pattern.compile("java\\.util\\.(Optional(Int|Long|Double)?|stream\\.(Int|Long|Double)?Stream)");

    /** A new, mutable collection serves a caller that adds to it too. The first that fits is used. */
    private static final List<String> COLLECTIONS = Stream.of(
                    "ArrayList",
                    "LinkedHashSet",
                    "TreeSet",
                    "ArrayDeque",
                    "LinkedHashMap",
                    "TreeMap",
                    "concurrent.LinkedBlockingDeque",
                    "concurrent.ConcurrentHashMap",
                    "concurrent.ConcurrentSkipListMap")
            .map(name -> "java.util." + name)
            .toList();

    String of(TypeMirror type) {
        return switch (type.getKind()) {
            case BOOLEAN -> "false";
            case INT -> "0";
            case BYTE, SHORT, CHAR, LONG, FLOAT, DOUBLE -> "(" + names.of(type) + ") 0";
            case ARRAY -> array((ArrayType) type);
            case DECLARED -> declared((DeclaredType) type);
            default -> "null";
        };
    }

    /** Like {@link #of}, with a cast where overloads could not tell the type. */
    String argument(TypeMirror type) {
        return argument(type, of(type));
    }

    String argument(TypeMirror type, String value) {
        if (type.getKind().isPrimitive()) {
            return value;
        }
        boolean isForeign = innermost(type).getKind() == TypeKind.TYPEVAR && Names.isOfMethod(innermost(type));
        return "(" + (isForeign ? names.erased(type) : names.of(type)) + ") "
                + (value.contains("(") ? "(java.lang.Object) " : "") + value;
    }

    static boolean isGenericArray(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY && innermost(type).getKind() == TypeKind.TYPEVAR;
    }

    private String array(ArrayType type) {
        return isGenericArray(type) ? "null" : "new " + names.erased(type).replaceFirst("\\[]", "[0]");
    }

    /** Makes an empty {@code T[]} of the class that a parameter tells, since an {@code Object[]} would fail the caller's cast. */
    Optional<String> genericArray(ArrayType type, Hierarchy.Method method) {
        List<? extends TypeMirror> parameters = method.seen().getParameterTypes();
        Optional<String> fromValue = Optional.empty();
        for (int i = 0; i < parameters.size(); i++) {
            String name =
                    method.element().getParameters().get(i).getSimpleName().toString();
            TypeMirror parameter = parameters.get(i);
            Optional<TypeMirror> ofClass = argumentOf(parameter, "java.lang.Class");
            if (feature.types.isSameType(parameter, type)) {
                return Optional.of("java.util.Arrays.copyOf(" + name + ", 0)");
            } else if (argumentOf(parameter, "java.util.function.IntFunction")
                    .filter(each -> feature.types.isSameType(each, type))
                    .isPresent()) {
                return Optional.of(name + ".apply(0)");
            } else if (ofClass.isPresent() && hasSameElements(ofClass.get(), type)) {
                return Optional.of(newArray(type, ofClass.get(), name));
            } else if (fromValue.isEmpty() && hasSameElements(parameter, type)) {
                fromValue = Optional.of(name + " == null ? null : " + newArray(type, parameter, name + ".getClass()"));
            }
        }
        return fromValue;
    }

    private static Optional<TypeMirror> argumentOf(TypeMirror type, String generic) {
        if (type.getKind() != TypeKind.DECLARED || !Hierarchy.is(Hierarchy.elementOf(type), generic)) {
            return Optional.empty();
        }
        return ((DeclaredType) type)
                .getTypeArguments().stream()
                        .findFirst()
                        .map(each -> each instanceof WildcardType wildcard ? wildcard.getExtendsBound() : each);
    }

    private boolean hasSameElements(TypeMirror one, TypeMirror other) {
        return feature.types.isSameType(innermost(one), innermost(other));
    }

    private String newArray(ArrayType type, TypeMirror known, String itsClass) {
        return "(" + names.of(type) + ") java.lang.reflect.Array.newInstance(" + itsClass
                + ".getComponentType()".repeat(dimensions(known)) + ", 0".repeat(dimensions(type)) + ")";
    }

    private static int dimensions(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY ? 1 + dimensions(((ArrayType) type).getComponentType()) : 0;
    }

    private static TypeMirror innermost(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY ? innermost(((ArrayType) type).getComponentType()) : type;
    }

    private String declared(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        String name = element.getQualifiedName().toString();
        if (BY_NAME.containsKey(name)) {
            return BY_NAME.get(name);
        } else if (HAS_EMPTY.matcher(name).matches()) {
            return name + ".empty()";
        } else if (name.matches("java\\.lang\\.(Boolean|Byte|Short|Character|Integer|Long|Float|Double)")) {
            return of(feature.types.unboxedType(type));
        } else if (name.matches("java\\.util\\.Enum(Set|Map)")
                && !type.getTypeArguments().isEmpty()
                && type.getTypeArguments().get(0).getKind() == TypeKind.DECLARED) {
            return (name.endsWith("Set") ? name + ".noneOf(" : "new " + name + "<>(")
                    + names.of(type.getTypeArguments().get(0)) + ".class)";
        } else if (!name.startsWith("java.") || !(fits(name, "java.lang.Iterable") || fits(name, "java.util.Map"))) {
            return "null";
        }
        boolean constructible = !element.getModifiers().contains(Modifier.ABSTRACT)
                && ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                        .anyMatch(each -> each.getParameters().isEmpty() && feature.isKept(each));
        if (constructible) {
            return "new " + name + (element.getTypeParameters().isEmpty() ? "()" : "<>()");
        }
        return COLLECTIONS.stream()
                .filter(collection -> fits(collection, name))
                .findFirst()
                .map(collection -> "new " + collection + "<>()")
                .orElse("null");
    }

    private boolean fits(String subtype, String supertype) {
        return feature.types.isSubtype(raw(subtype), raw(supertype));
    }

    private TypeMirror raw(String name) {
        return feature.types.erasure(feature.elements.getTypeElement(name).asType());
    }
}
