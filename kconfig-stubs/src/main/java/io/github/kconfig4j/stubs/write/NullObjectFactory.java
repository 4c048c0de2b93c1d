package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.NullObjects;
import io.github.kconfig4j.stubs.model.Omissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.*;

/**
 * Writes the class, nested in a top-level stub, that makes the instances which do nothing.
 *
 * @param file the top-level type
 */
record NullObjectFactory(FeatureSources feature, TypeElement file, Code out) {

    void write() {
        List<NullObjects.Demand> demands = feature.nullObjects.demandsOn(file);
        if (demands.isEmpty()) {
            return;
        }
        out.open("public static final class " + NullObjects.FACTORY);
        for (int i = 0; i < demands.size(); i++) {
            TypeElement type = demands.get(i).type();
            String name = demands.get(i).methodName(i);
            String raw = new Names(feature).erased(type.asType());
            String head = "public " + raw + " " + name + "()";
            if (demands.get(i).shared()) {
                out.line("private static volatile " + raw + " " + name + ";");
                out.block(
                        head,
                        "return %s != null ? %1$s : (%1$s = %s);"
                                .formatted(name, feature.nullObjects.call(type, file, false)));
            } else {
                maker(head, type, "Null" + type.getSimpleName() + "$" + i);
            }
        }
        out.close();
    }

    private void maker(String head, TypeElement type, String subclass) {
        String raw = new Names(feature).erased(type.asType());
        if (type.getKind() == ElementKind.ENUM) {
            out.block(
                    head,
                    "return " + raw + "."
                            + NullObjects.firstConstant(type).orElseThrow().getSimpleName() + ";");
        } else if (NullObjects.isSealedAndAbstract(type)) {
            out.block(
                    head,
                    "return "
                            + feature.nullObjects.call(
                                    feature.nullObjects.permitted(type).orElseThrow(), file, false) + ";");
        } else if (type.getKind() == ElementKind.INTERFACE) {
            out.block(head, "return new " + subclass + "();");
            subclass(type, subclass);
        } else if (type.getKind() == ElementKind.RECORD) {
            out.block(head, "return new " + raw + "(" + components(type) + ");");
        } else if (type.getModifiers().contains(Modifier.ABSTRACT)) {
            construct(head, type, "new " + subclass + "()");
            subclass(type, subclass);
        } else {
            String creation = NullObjects.outerOf(type)
                    .map(outer -> feature.nullObjects.call(outer, file, false) + ".new " + type.getSimpleName())
                    .orElse("new " + raw);
            construct(head, type, creation + arguments((DeclaredType) feature.types.erasure(type.asType())));
        }
    }

    /** A library's superclass may refuse empty arguments. That must not break the class whose constant is being made. */
    private void construct(String head, TypeElement type, String creation) {
        out.open(head);
        out.block(
                "try",
                feature.hierarchy.inherits(type, "java.util.concurrent.CompletableFuture")
                        ? "java.util.concurrent.CompletableFuture made = " + creation
                                + "; made.complete(null); return (" + new Names(feature).erased(type.asType())
                                + ") made;"
                        : "return " + creation + ";");
        out.block("catch (java.lang.Throwable refused)", "return null;");
        out.close();
    }

    private String arguments(DeclaredType type) {
        TypeMirror anything =
                feature.elements.getTypeElement("java.lang.Throwable").asType();
        return new Constructors(feature, Hierarchy.elementOf(type))
                .simplestArguments(type, List.of(anything)).orElseThrow().stream()
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private String components(TypeElement record) {
        Results results = new Results(feature, record, file, true);
        EmptyValues empty = new EmptyValues(feature, new Names(feature));
        return record.getRecordComponents().stream()
                .filter(each -> !Omissions.isGone(each.asType()))
                .map(each -> empty.argument(
                        feature.types.erasure(each.asType()),
                        feature.nullObjects.leadsTo(each.asType(), record)
                                ? empty.of(each.asType())
                                : results.ofPart(each, each.asType())))
                .collect(Collectors.joining(", "));
    }

    private void subclass(TypeElement type, String name) {
        Names names = new Names(feature);
        boolean isClass = type.getKind().isClass();
        out.open("private static final class " + name
                + names.typeParameters(type).strip() + (isClass ? " extends " : " implements ")
                + names.of(type.asType()));
        if (isClass) {
            out.block(name + "() throws java.lang.Throwable", "super" + arguments((DeclaredType) type.asType()) + ";");
        }
        Results results = new Results(feature, type, file, true);
        feature.hierarchy
                .unimplemented(type)
                .forEach(method -> MemberWriter.implement(method, "public ", false, results, Optional.empty(), out));
        out.close();
    }
}
