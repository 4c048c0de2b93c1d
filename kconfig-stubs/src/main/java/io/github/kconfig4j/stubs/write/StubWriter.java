package io.github.kconfig4j.stubs.write;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Omissions;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.type.*;
import javax.lang.model.util.*;

/** Writes the source of one top-level type's stub. */
final class StubWriter {
    private static final String HEAD = "// Automatically generated stub of a feature that is off; DO NOT EDIT.\n";
    private static final String QUIET =
            "@java.lang.SuppressWarnings({\"all\", \"cast\", \"deprecation\", \"overrides\", \"rawtypes\", \"removal\", \"serial\", \"try\", \"unchecked\"})\n";

    private final FeatureSources feature;
    private final Code out = new Code();

    StubWriter(FeatureSources feature) {
        this.feature = feature;
    }

    String file(TypeElement type) {
        type(type);
        CompilationUnitTree unit = feature.trees.getPath(type).getCompilationUnit();
        StringBuilder head = new StringBuilder(HEAD);
        head.append(unit.getPackageName() == null ? "" : "package " + unit.getPackageName() + ";\n")
                .append('\n');
        unit.getImports().stream()
                .filter(this::isUsed)
                .forEach(each -> head.append(each.toString().strip()).append('\n'));
        return ascii(head + QUIET + out);
    }

    static String packageHolder(String packageName, String name) {
        return ascii(HEAD + "package " + packageName
                + ";\n\n// The remaining code imports or exports this package.\nfinal class " + name + " {}\n");
    }

    /** ASCII compiles under any source encoding. */
    private static String ascii(String text) {
        return text.chars()
                .mapToObj(c -> c < 128 ? Character.toString(c) : "\\u%04x".formatted(c))
                .collect(Collectors.joining());
    }

    private boolean isUsed(ImportTree statement) {
        String name = statement.getQualifiedIdentifier().toString();
        String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        Set<String> words = new HashSet<>(List.of(out.tags().split("\\W+", -1)));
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
        feature.selection.turnTo(type);
        TypeStub stub = new TypeStub(feature, type, out);
        Annotations annotations = stub.annotations;
        if (Hierarchy.hasGoneSupertype(type)) {
            out.line(feature.omissions.leaveOutPart(type, "a supertype, and what it inherits from there"));
        } else if (type.getTypeParameters().stream().anyMatch(each -> Omissions.anyGone(each.getBounds()))) {
            out.line(feature.omissions.leaveOutPart(type, "a bound"));
        }
        out.open(annotations.of(type) + head(type, annotations));
        new ConstructorWriter(stub).write();
        MemberWriter members = new MemberWriter(stub);
        for (Element member : feature.membersOf(type)) {
            if (member instanceof TypeElement nested && feature.isKept(nested)) {
                type(nested);
            } else {
                members.declared(member);
            }
        }
        feature.selection.turnTo(type);
        members.inherited();
        if (type.getNestingKind() == NestingKind.TOP_LEVEL) {
            new NullObjectFactory(feature, type, out).write();
        }
        annotations.report().forEach(out::line);
        out.close();
    }

    private String head(TypeElement type, Annotations annotations) {
        Names names = new Names(feature);
        ElementKind kind = type.getKind();
        String permits = kind == ElementKind.ENUM
                ? ""
                : names.list(
                        " permits ",
                        type.getPermittedSubclasses().stream()
                                .map(feature.types::erasure)
                                .toList(),
                        "");
        Set<Modifier> dropped = new HashSet<>();
        if (kind != ElementKind.CLASS) {
            dropped.addAll(Set.of(Modifier.ABSTRACT, Modifier.FINAL));
        }
        if (permits.isEmpty()) {
            dropped.add(Modifier.SEALED);
        }
        if (feature.hierarchy.kept((DeclaredType) type.asType()).stream()
                .noneMatch(each -> each.asElement().getModifiers().contains(Modifier.SEALED))) {
            dropped.add(Modifier.NON_SEALED);
        }
        StringBuilder head = new StringBuilder(Code.modifiers(type, dropped))
                .append(
                        kind == ElementKind.ANNOTATION_TYPE
                                ? "@interface"
                                : kind.name().toLowerCase(Locale.ROOT))
                .append(' ')
                .append(type.getSimpleName())
                .append(names.typeParameters(type).strip());
        if (kind == ElementKind.RECORD) {
            ExecutableElement canonical = new Constructors(feature, type).realCanonical();
            List<? extends RecordComponentElement> components = type.getRecordComponents();
            head.append(annotations
                    .signatures()
                    .parameters(
                            canonical,
                            components.stream().map(Element::asType).toList(),
                            i -> annotations.ofComponent(components.get(i))));
        } else if (kind == ElementKind.CLASS) {
            feature.hierarchy
                    .superclass(type)
                    .ifPresent(parent -> head.append(" extends ").append(names.of(parent)));
        }
        if (kind != ElementKind.ANNOTATION_TYPE) {
            head.append(names.list(
                    kind == ElementKind.INTERFACE ? " extends " : " implements ",
                    feature.hierarchy.interfaces(type),
                    ""));
        }
        return head + permits;
    }
}
