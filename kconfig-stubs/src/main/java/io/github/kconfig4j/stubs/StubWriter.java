package io.github.kconfig4j.stubs;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;

/** Writes the source of one top-level type's stub. */
final class StubWriter {
    private static final String QUIET =
            "@java.lang.SuppressWarnings({\"all\", \"cast\", \"deprecation\", \"overrides\", \"rawtypes\", \"removal\", \"serial\", \"unchecked\"})\n";

    private final FeatureSources feature;
    private final StringBuilder out = new StringBuilder();

    /** The text of the stub tags, which may use what the real file imports. */
    private final StringBuilder customCode = new StringBuilder();

    private String indent = "";

    StubWriter(FeatureSources feature) {
        this.feature = feature;
    }

    String file(TypeElement type) {
        type(type);
        CompilationUnitTree unit = feature.trees.getPath(type).getCompilationUnit();
        StringBuilder head =
                new StringBuilder("// Automatically generated stub of a feature that is off; DO NOT EDIT.\n");
        head.append(unit.getPackageName() == null ? "" : "package " + unit.getPackageName() + ";\n")
                .append('\n');
        unit.getImports().stream()
                .filter(this::isUsed)
                .forEach(each -> head.append(each.toString().strip()).append('\n'));
        // ASCII compiles under any source encoding.
        return (head + QUIET + out)
                .chars()
                .mapToObj(c -> c < 128 ? Character.toString(c) : "\\u%04x".formatted(c))
                .collect(Collectors.joining());
    }

    private boolean isUsed(ImportTree statement) {
        String name = statement.getQualifiedIdentifier().toString();
        String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        Set<String> words = new HashSet<>(List.of(customCode.toString().split("\\W+", -1)));
        if (!name.endsWith("*")) {
            return words.contains(name.substring(name.lastIndexOf('.') + 1));
        }
        Element holder = feature.elements.getTypeElement(owner) != null
                ? feature.elements.getTypeElement(owner)
                : feature.elements.getPackageElement(owner);
        return holder != null
                && holder.getEnclosedElements().stream()
                        .anyMatch(
                                member -> words.contains(member.getSimpleName().toString()));
    }

    private void type(TypeElement type) {
        Names names = new Names(feature, type);
        ElementKind kind = type.getKind();
        Set<Modifier> implied = kind == ElementKind.CLASS
                ? Set.of()
                : kind == ElementKind.INTERFACE
                        ? Set.of(Modifier.ABSTRACT)
                        : Set.of(Modifier.ABSTRACT, Modifier.FINAL, Modifier.SEALED);
        StringBuilder head = new StringBuilder(names.annotations() + modifiers(type, implied));
        head.append(
                        kind == ElementKind.ANNOTATION_TYPE
                                ? "@interface"
                                : kind.name().toLowerCase(Locale.ROOT))
                .append(' ')
                .append(type.getSimpleName())
                .append(names.typeParameters(type).strip());
        if (kind == ElementKind.RECORD) {
            ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                    .filter(new Constructors(feature, type)::isCanonical)
                    .forEach(canonical -> head.append(names.parameters(canonical)));
        } else if (kind == ElementKind.CLASS && !type.getSuperclass().toString().equals("java.lang.Object")) {
            head.append(" extends ").append(names.of(type.getSuperclass()));
        }
        if (kind != ElementKind.ANNOTATION_TYPE) {
            head.append(
                    names.list(kind == ElementKind.INTERFACE ? " extends " : " implements ", type.getInterfaces(), ""));
        }
        if (kind != ElementKind.ENUM) {
            head.append(names.list(
                    " permits ",
                    type.getPermittedSubclasses().stream()
                            .map(feature.types::erasure)
                            .toList(),
                    ""));
        }
        line(head + " {");
        indent += "    ";
        members(type);
        indent = indent.substring(4);
        line("}");
    }

    private void members(TypeElement type) {
        if (type.getKind() == ElementKind.ENUM) {
            line(type.getEnclosedElements().stream()
                    .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT)
                    .map(each -> new Names(feature, each).annotations() + each.getSimpleName())
                    .collect(Collectors.joining(", ", "", ";")));
            inheritedAbstractMethods(type);
        } else if (type.getKind().isClass()) {
            constructors(type);
        }
        for (Element member : type.getEnclosedElements()) {
            if (member instanceof TypeElement nested && feature.isKept(nested)) {
                type(nested);
            } else if (member.getKind() == ElementKind.FIELD && feature.isKept(member)) {
                field((VariableElement) member);
            } else if (member.getKind() == ElementKind.METHOD
                    && feature.trees.getTree(member) != null
                    && (feature.isKept(member) || overridesOutside((ExecutableElement) member, type))) {
                ExecutableElement method = (ExecutableElement) member;
                boolean isAbstract =
                        method.getModifiers().contains(Modifier.ABSTRACT) && type.getKind() != ElementKind.ENUM;
                method(
                        method,
                        (ExecutableType) method.asType(),
                        modifiers(method, isAbstract ? Set.of() : Set.of(Modifier.ABSTRACT)),
                        isAbstract);
            }
        }
    }

    /** A package-private method stays if a class outside the feature may demand it. */
    private boolean overridesOutside(ExecutableElement method, TypeElement type) {
        for (TypeMirror above = type.getSuperclass();
                above.getKind() == TypeKind.DECLARED;
                above = ((TypeElement) feature.types.asElement(above)).getSuperclass()) {
            Element parent = feature.types.asElement(above);
            if (!feature.declares(parent)
                    && ElementFilter.methodsIn(parent.getEnclosedElements()).stream()
                            .anyMatch(other -> feature.elements.overrides(method, other, type))) {
                return true;
            }
        }
        return false;
    }

    /** An enum's constants lose their bodies, so the enum itself must implement what only they did. */
    private void inheritedAbstractMethods(TypeElement type) {
        List<ExecutableElement> all = ElementFilter.methodsIn(feature.elements.getAllMembers(type));
        Set<String> written = new HashSet<>();
        for (ExecutableElement method : all) {
            if (method.getModifiers().contains(Modifier.ABSTRACT)
                    && !type.equals(method.getEnclosingElement())
                    && all.stream().noneMatch(other -> feature.elements.overrides(other, method, type))) {
                ExecutableType seen = (ExecutableType) feature.types.asMemberOf((DeclaredType) type.asType(), method);
                if (written.add(
                        method.getSimpleName() + seen.getParameterTypes().toString())) {
                    method(method, seen, "public ", false);
                }
            }
        }
    }

    private void constructors(TypeElement type) {
        Constructors constructors = new Constructors(feature, type);
        if (constructors.kept().isEmpty() && type.getKind() == ElementKind.CLASS) {
            line(type.getSimpleName() + "() " + block(constructors.firstStatement(null)));
        }
        for (ExecutableElement constructor : constructors.kept()) {
            if (!constructors.isCanonical(constructor)) {
                Names names = new Names(feature, constructor);
                String body = custom(constructor).orElse("");
                line(names.annotations() + modifiers(constructor, Set.of()) + names.typeParameters(constructor)
                        + type.getSimpleName() + names.parameters(constructor)
                        + names.list(" throws ", constructor.getThrownTypes(), "") + " "
                        + block(
                                body.matches("(?s)(super|this)\\s*\\(.*")
                                        ? body
                                        : constructors.firstStatement(constructor) + body));
            }
        }
    }

    private void method(ExecutableElement method, ExecutableType seen, String modifiers, boolean isAbstract) {
        Names names = new Names(feature, method);
        TypeMirror result = seen.getReturnType();
        String head = names.annotations() + modifiers + names.typeParameters(method) + names.of(result) + " "
                + method.getSimpleName() + names.parameters(method, seen.getParameterTypes())
                + names.list(" throws ", seen.getThrownTypes(), "");
        if (isAbstract) {
            line(head
                    + (method.getDefaultValue() == null
                            ? ""
                            : " default " + names.value(method.getDefaultValue().getValue()))
                    + ";");
        } else {
            line(head + " "
                    + block(custom(method)
                            .orElseGet(() -> result.getKind() == TypeKind.VOID
                                    ? ""
                                    : "return " + new EmptyValues(feature, names).of(result) + ";")));
        }
    }

    private void field(VariableElement field) {
        Names names = new Names(feature, field);
        String value = custom(field).map(text -> text.replaceFirst(";$", "")).orElseGet(() -> {
            if (field.getConstantValue() != null) {
                return names.value(field.getConstantValue());
            }
            String empty = new EmptyValues(feature, names).of(field.asType());
            // What was no compile-time constant must not become one: callers' code could turn unreachable.
            return field.asType().getKind().isPrimitive() || empty.equals("\"\"")
                    ? "java.util.Objects.requireNonNull(" + empty + ")"
                    : empty;
        });
        line(names.annotations() + modifiers(field, Set.of()) + names.of(field.asType()) + " " + field.getSimpleName()
                + " = " + value + ";");
    }

    private Optional<String> custom(Element member) {
        Optional<String> tag = feature.stubTag(member);
        tag.ifPresent(text -> customCode.append(text).append('\n'));
        return tag;
    }

    private static String modifiers(Element element, Set<Modifier> dropped) {
        return element.getModifiers().stream()
                .filter(each -> !dropped.contains(each) && each != Modifier.NATIVE && each != Modifier.STRICTFP)
                .map(each -> each + " ")
                .collect(Collectors.joining());
    }

    /** The closing brace has a line of its own, in case the body ends in a comment. */
    private String block(String body) {
        return body.isEmpty() ? "{}" : "{\n" + indent + "    " + body + "\n" + indent + "}";
    }

    private void line(String text) {
        out.append(indent).append(text).append('\n');
    }
}
