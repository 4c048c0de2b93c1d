package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The code by which the stub of a type says that its feature is off, if the feature wants that. */
record Failure(FeatureSources feature, TypeElement type) {
    private Optional<String> exception() {
        return Optional.ofNullable(feature.settingsOf(type).failing())
                .map(condition -> type.getQualifiedName() + " is not in this edition: it needs " + condition)
                .map(message -> "new java.lang.UnsupportedOperationException("
                        + feature.elements.getConstantExpression(message) + ")");
    }

    /** Containers and logs call Object's methods on any bean, and a framework calls what gives a bean as it starts. */
    Optional<String> of(Hierarchy.Method method) {
        boolean isOfObject = feature.hierarchy
                .signature(method)
                .matches("toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\)");
        return isOfObject || (method.owner().equals(type) && feature.roles.provides(method.element()))
                ? Optional.empty()
                : statement();
    }

    /** {@code constructor} is null for the one that the stub adds. An enum's runs as the class is loaded. */
    Optional<String> ofConstructor(@Nullable ExecutableElement constructor) {
        boolean isPlain = constructor == null || constructor.getParameters().isEmpty();
        return type.getKind() == ElementKind.ENUM
                        || (isPlain && isPartOfABean())
                        || (constructor != null && feature.stubTag(constructor).isPresent())
                ? Optional.empty()
                : statement();
    }

    /** Whether the stubs fail, and yet a framework must be able to make this class or a subclass. */
    boolean isPartOfABean() {
        return exception().isPresent()
                && feature.allTypes().stream()
                        .anyMatch(each ->
                                feature.hierarchy.realAncestors(each).contains(type) && feature.roles.isBean(each));
    }

    private Optional<String> statement() {
        return exception().map(each -> "throw " + each + ";");
    }

    /** Makes the first argument for a superclass throw, since that may refuse a stub's arguments or start to work on them. */
    List<String> before(@Nullable ExecutableElement constructor, List<String> arguments) {
        if (arguments.isEmpty() || ofConstructor(constructor).isEmpty()) {
            return arguments;
        }
        String first =
                "java.util.Optional.<java.lang.Boolean>empty().<java.lang.RuntimeException>orElseThrow(() -> %s) ? %s : %<s"
                        .formatted(exception().orElseThrow(), arguments.get(0));
        return Stream.concat(Stream.of(first), arguments.stream().skip(1)).toList();
    }
}
