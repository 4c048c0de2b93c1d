package io.github.kconfig4j.stubs.write;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Omissions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.*;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.*;
import javax.lang.model.util.ElementFilter;

/** Writes the constructors, fields and methods of one type's stub. */
final class MemberWriter {
    private final FeatureSources feature;
    private final TypeElement type;
    private final Annotations annotations;
    private final Code out;
    private final Names names;
    private final Results results;
    private final Failure failure;

    /** The members of a live stub that do less than the real ones. */
    private final Set<String> emptied = new LinkedHashSet<>();

    MemberWriter(FeatureSources feature, TypeElement type, Annotations annotations, Code out) {
        this.feature = feature;
        this.type = type;
        this.annotations = annotations;
        this.out = out;
        names = new Names(feature);
        failure = new Failure(feature, type);
        results = new Results(
                feature,
                type,
                FeatureSources.outermost(type),
                feature.settingsOf(type).nullObjects());
    }

    void constructorsOrConstants() {
        Constructors constructors = new Constructors(feature, type);
        if (type.getKind() == ElementKind.ENUM) {
            constants();
        } else if (constructors.addsPlainOne()) {
            out.block(
                    annotations.ofBeanConstructor() + constructors.plainModifiers() + type.getSimpleName() + "()",
                    constructors.firstStatement(null)
                            + failure.ofConstructor(null).orElse(""));
        }
        if (type.getKind() == ElementKind.RECORD) {
            canonicalConstructor(constructors.realCanonical());
        }
        for (ExecutableElement each : constructors.kept()) {
            if (!constructors.isCanonical(each)) {
                feature.selection.turnTo(each);
                constructor(each, constructors);
            }
        }
    }

    private void constants() {
        boolean holdsData = feature.roles.holdsData(type);
        boolean withArguments = holdsData && feature.data.keepsArguments(type);
        if (holdsData && !withArguments) {
            feature.note(
                    Note.Level.WARNING,
                    type,
                    "the stub of " + type.getSimpleName()
                            + " is live, but its constants lose their arguments, since not all are literals; its fields are empty");
        }
        StringJoiner all = new StringJoiner(", ", "", ";");
        for (Element each : type.getEnclosedElements()) {
            if (each.getKind() == ElementKind.ENUM_CONSTANT) {
                StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
                feature.data.argumentsOf(each).stream()
                        .filter(any -> withArguments)
                        .forEach(value -> arguments.add(value.toString()));
                all.add(annotations.of(each) + each.getSimpleName() + arguments);
            }
        }
        out.line(all.toString());
    }

    /** Java adds one by itself, which has no annotations and does not fail. A bean's other constructor calls it. */
    private void canonicalConstructor(ExecutableElement canonical) {
        Optional<String> thrown = failure.ofConstructor(canonical).filter(any -> !feature.roles.isBean(type));
        if (thrown.isPresent() || feature.roles.isLive(type)) {
            out.block(
                    head(canonical),
                    thrown.orElseGet(() -> canonical.getParameters().stream()
                            .filter(each -> !Omissions.isGone(each.asType()))
                            .map(each -> "this.%s = %<s;".formatted(each.getSimpleName()))
                            .collect(Collectors.joining(" "))));
        }
        if (feature.roles.holdsData(type) && feature.data.doesMore(canonical)) {
            emptied.add("a constructor");
        }
    }

    private void constructor(ExecutableElement constructor, Constructors constructors) {
        String body =
                custom(constructor).or(() -> failure.ofConstructor(constructor)).orElseGet(() -> stores(constructor));
        out.block(
                (constructor.getParameters().isEmpty() ? annotations.ofBeanConstructor() : "")
                        + head(constructor)
                        + thrown(constructor),
                body.matches("(?s)(super|this)\\s*\\(.*") ? body : constructors.firstStatement(constructor) + body);
    }

    private String stores(ExecutableElement constructor) {
        if (!feature.roles.holdsData(type)) {
            return "";
        }
        List<String> lost = feature.data.lostParameters(constructor);
        if (feature.data.doesMore(constructor)) {
            emptied.add("a constructor");
        }
        if (!lost.isEmpty()) {
            feature.note(
                    Note.Level.WARNING,
                    constructor,
                    "the stub of " + type.getSimpleName() + " is live, but this constructor loses "
                            + String.join(", ", lost)
                            + ", which it does not simply store; a @stub tag can give it a body");
        }
        return String.join(" ", feature.data.plainStatements(constructor));
    }

    private String head(ExecutableElement constructor) {
        ExecutableType seen = (ExecutableType) constructor.asType();
        return annotations.of(constructor)
                + Code.modifiers(constructor, Set.of())
                + names.typeVariables(seen.getTypeVariables())
                + type.getSimpleName()
                + annotations
                        .signatures()
                        .parameters(constructor, seen.getParameterTypes(), annotations.ofParameters(constructor));
    }

    void declared(Element member) {
        boolean isOfAComponent = type.getKind() == ElementKind.RECORD
                && (member.getKind() == ElementKind.FIELD
                        ? !member.getModifiers().contains(Modifier.STATIC)
                        : feature.trees.getTree(member) == null);
        if (!(member instanceof ExecutableElement || member.getKind() == ElementKind.FIELD)
                || (isOfAComponent && !Omissions.isGone(member))) {
            return;
        } else if (!feature.isKept(member)) {
            if (member.getKind() != ElementKind.CONSTRUCTOR) {
                annotations.leaveOut(member);
            }
            return;
        }
        feature.selection.turnTo(member);
        if (Omissions.isGone(member)) {
            out.line(feature.omissions.leaveOut(member));
        } else if (member instanceof VariableElement field) {
            field(field);
        } else if (member.getKind() == ElementKind.METHOD && feature.trees.getTree(member) != null) {
            method((ExecutableElement) member);
        }
    }

    private void method(ExecutableElement element) {
        Hierarchy.Method method = new Hierarchy.Method(element, (ExecutableType) element.asType());
        boolean isAbstract = method.is(Modifier.ABSTRACT) && type.getKind() != ElementKind.ENUM;
        String marks = annotations.of(element);
        if (!isAbstract
                && feature.roles.provides(element)
                && feature.stubTag(element).isEmpty()
                && results.body(method, names).strip().equals("return null;")) {
            feature.note(
                    Note.Level.WARNING,
                    element,
                    "the remaining code seems to inject what " + element.getSimpleName()
                            + " gives, but its stub returns null; add nullObjects or a @stub tag");
        }
        if (needsPlainOverload(element)) {
            out.block(
                    marks + Code.modifiers(element, Set.of()) + names.of(element.getReturnType()) + " "
                            + element.getSimpleName() + "()",
                    results.body(method, names));
            marks = "";
        }
        String head = marks
                + Code.modifiers(element, isAbstract ? Set.of() : Set.of(Modifier.ABSTRACT))
                + signature(method, annotations.signatures(), annotations.ofParameters(element))
                + thrown(element);
        if (isAbstract) {
            AnnotationValue standard = element.getDefaultValue();
            out.line(head + (standard == null ? "" : " default " + names.value(standard.getValue())) + ";");
        } else {
            out.block(
                    head,
                    custom(element)
                            .or(() -> failure.of(method))
                            .or(() -> accessor(element))
                            .orElseGet(() -> results.body(method, names)));
        }
    }

    private Optional<String> accessor(ExecutableElement method) {
        if (!feature.roles.holdsData(type)) {
            return Optional.empty();
        }
        Optional<String> body = feature.data.accessor(method);
        if (body.isEmpty()) {
            emptied.add(method.getSimpleName().toString());
        }
        return body;
    }

    /** The beans that a bean method takes may be gone, so one that takes none gets its annotations. */
    private boolean needsPlainOverload(ExecutableElement method) {
        return !feature.roles.isLive(type)
                && feature.roles.provides(method)
                && !method.getModifiers().contains(Modifier.ABSTRACT)
                && method.getTypeParameters().isEmpty()
                && feature.stubTag(method).isEmpty()
                && ElementFilter.methodsIn(feature.membersOf(type)).stream()
                                .filter(each -> each.getSimpleName().equals(method.getSimpleName()))
                                .count()
                        == 1
                && !method.getParameters().isEmpty();
    }

    private String thrown(ExecutableElement method) {
        if (Omissions.anyGone(method.getThrownTypes())) {
            out.line(feature.omissions.leaveOutPart(method, "an exception"));
        }
        return names.list(" throws ", method.getThrownTypes(), "");
    }

    /** Declares what dropped supertypes gave, and implements what only dropped members or an enum's constants did. */
    void inherited() {
        for (Hierarchy.Method method : feature.hierarchy.lost(type)) {
            implement(
                    method,
                    type.getKind().isInterface() ? "default " : "public ",
                    true,
                    results,
                    failure.of(method),
                    out);
        }
        if (type.getKind() == ElementKind.ENUM
                || (type.getKind().isClass() && !type.getModifiers().contains(Modifier.ABSTRACT))) {
            feature.hierarchy.unimplemented(type).stream()
                    .filter(method -> !method.owner().equals(type))
                    .forEach(method -> implement(method, "public ", false, results, failure.of(method), out));
        }
        if (!emptied.isEmpty()) {
            feature.note(
                    Note.Level.INFO,
                    type,
                    "the live stub of " + type.getSimpleName() + " lacks the code of " + String.join(", ", emptied));
        }
    }

    static void implement(
            Hierarchy.Method method,
            String modifiers,
            boolean withThrows,
            Results results,
            Optional<String> failure,
            Code out) {
        Names names = new Names(results.feature(), "_", false);
        String thrown = withThrows ? names.list(" throws ", method.seen().getThrownTypes(), "") : "";
        out.block(
                modifiers + signature(method, names, index -> "") + thrown,
                failure.orElseGet(() -> results.body(method, names)));
    }

    private static String signature(Hierarchy.Method method, Names names, IntFunction<String> annotations) {
        ExecutableType seen = method.seen();
        return names.typeVariables(seen.getTypeVariables()) + names.of(seen.getReturnType()) + " "
                + method.element().getSimpleName()
                + names.parameters(method.element(), seen.getParameterTypes(), annotations);
    }

    private void field(VariableElement field) {
        boolean isData = feature.roles.holdsData(type)
                && !field.getModifiers().contains(Modifier.STATIC)
                && field.getConstantValue() == null;
        Optional<String> value = custom(field)
                .map(text -> text.replaceFirst(";$", ""))
                .or(() -> isData ? initialData(field) : Optional.of(initializer(field)));
        // Not every constructor of the stub sets what the real one does.
        out.line(annotations.of(field) + Code.modifiers(field, isData ? Set.of(Modifier.FINAL) : Set.of())
                + annotations.signatures().of(field.asType()) + " " + field.getSimpleName()
                + value.map(text -> " = " + text).orElse("") + ";");
    }

    /** An id that is unset must be null, but what the real class always sets must not. */
    private Optional<String> initialData(VariableElement field) {
        Tree real = feature.data.initializerOf(field);
        if (real instanceof LiteralTree) {
            return Optional.of(real.toString());
        }
        return real != null || field.getModifiers().contains(Modifier.FINAL)
                ? Optional.of(results.initializer(field))
                : Optional.empty();
    }

    private String initializer(VariableElement field) {
        if (field.getConstantValue() != null) {
            return names.value(field.getConstantValue());
        }
        String empty = results.initializer(field);
        // What was no compile-time constant must not become one: callers' code could turn unreachable.
        return field.asType().getKind().isPrimitive() || empty.equals("\"\"")
                ? "java.util.Objects.requireNonNull(" + empty + ")"
                : empty;
    }

    /** An empty tag gives an empty body where that is one, and else only has the member stubbed. */
    private Optional<String> custom(Element member) {
        Optional<String> code = feature.stubTag(member)
                .filter(text -> !text.isEmpty()
                        || (member instanceof ExecutableElement method
                                && method.getReturnType().getKind() == TypeKind.VOID));
        code.ifPresent(feature.selection::needWordsOf);
        return code.map(out::tag);
    }
}
