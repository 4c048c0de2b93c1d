package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Omissions;
import io.github.kconfig4j.stubs.model.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;

/** Writes the constructors of one type's stub, and an enum's constants. */
final class ConstructorWriter {
    private final TypeStub stub;
    private final FeatureSources feature;
    private final TypeElement type;

    ConstructorWriter(TypeStub stub) {
        this.stub = stub;
        feature = stub.feature;
        type = stub.type;
    }

    void write() {
        Constructors constructors = new Constructors(feature, type);
        if (type.getKind() == ElementKind.ENUM) {
            constants();
        } else if (constructors.addsPlainOne()) {
            stub.out.block(
                    stub.annotations.ofBeanConstructor() + constructors.plainModifiers() + type.getSimpleName() + "()",
                    constructors.firstStatement(null)
                            + stub.failure.ofConstructor(null).orElse(""));
        } else if (feature.roles.of(type) == Role.BEAN
                && type.getKind() == ElementKind.CLASS
                && constructors.kept().stream()
                        .noneMatch(each -> each.getParameters().isEmpty())) {
            feature.note(
                    Note.Level.WARNING,
                    type,
                    "the stub of " + type.getSimpleName()
                            + " still needs its constructor's arguments, since its superclass's constructors throw; give it one without parameters");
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
                all.add(stub.annotations.of(each) + each.getSimpleName() + arguments);
            }
        }
        stub.out.line(all.toString());
    }

    /** Java adds one by itself, which has no annotations and does not fail. A bean's other constructor calls it. */
    private void canonicalConstructor(ExecutableElement canonical) {
        Optional<String> thrown = stub.failure.ofConstructor(canonical).filter(any -> !feature.roles.isBean(type));
        if (thrown.isPresent() || feature.roles.isLive(type)) {
            stub.out.block(
                    head(canonical),
                    thrown.orElseGet(() -> canonical.getParameters().stream()
                            .filter(each -> !Omissions.isGone(each.asType()))
                            .map(each -> "this.%s = %<s;".formatted(each.getSimpleName()))
                            .collect(Collectors.joining(" "))));
        }
        if (feature.roles.holdsData(type) && feature.data.doesMore(canonical)) {
            stub.emptied.add("a constructor");
        }
    }

    private void constructor(ExecutableElement constructor, Constructors constructors) {
        String body = stub.custom(constructor)
                .or(() -> stub.failure.ofConstructor(constructor))
                .orElseGet(() -> stores(constructor));
        stub.out.block(
                (constructor.getParameters().isEmpty() ? stub.annotations.ofBeanConstructor() : "")
                        + head(constructor)
                        + stub.thrown(constructor),
                body.matches("(?s)(super|this)\\s*\\(.*") ? body : constructors.firstStatement(constructor) + body);
    }

    private String stores(ExecutableElement constructor) {
        if (!feature.roles.holdsData(type)) {
            return "";
        }
        List<String> lost = feature.data.lostParameters(constructor);
        if (feature.data.doesMore(constructor)) {
            stub.emptied.add("a constructor");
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
        return stub.annotations.of(constructor)
                + Code.modifiers(constructor, Set.of())
                + stub.names.typeVariables(seen.getTypeVariables())
                + type.getSimpleName()
                + stub.annotations
                        .signatures()
                        .parameters(constructor, seen.getParameterTypes(), stub.annotations.ofParameters(constructor));
    }
}
