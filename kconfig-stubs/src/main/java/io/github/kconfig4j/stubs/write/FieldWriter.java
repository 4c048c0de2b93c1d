package io.github.kconfig4j.stubs.write;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import io.github.kconfig4j.stubs.model.FeatureSources;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Writes the fields of one type's stub. */
final class FieldWriter {
    private final TypeStub stub;
    private final FeatureSources feature;
    private final TypeElement type;

    FieldWriter(TypeStub stub) {
        this.stub = stub;
        feature = stub.feature;
        type = stub.type;
    }

    void write(VariableElement field) {
        boolean isData = feature.roles.holdsData(type)
                && !field.getModifiers().contains(Modifier.STATIC)
                && field.getConstantValue() == null;
        Optional<String> value = stub.custom(field)
                .map(text -> text.replaceFirst(";$", ""))
                .or(() -> isData ? initialData(field) : Optional.of(initializer(field)));
        // Not every constructor of the stub sets what the real one does.
        stub.out.line(stub.annotations.of(field) + Code.modifiers(field, isData ? Set.of(Modifier.FINAL) : Set.of())
                + stub.annotations.signatures().of(field.asType()) + " " + field.getSimpleName()
                + value.map(text -> " = " + text).orElse("") + ";");
    }

    /** An id that is unset must be null, but what the real class always sets must not. */
    private Optional<String> initialData(VariableElement field) {
        Tree real = feature.data.initializerOf(field);
        if (real instanceof LiteralTree) {
            return Optional.of(real.toString());
        }
        return real != null || field.getModifiers().contains(Modifier.FINAL)
                ? Optional.of(stub.results.initializer(field))
                : Optional.empty();
    }

    private String initializer(VariableElement field) {
        if (field.getConstantValue() != null) {
            return stub.names.value(field.getConstantValue());
        }
        String empty = stub.results.initializer(field);
        // What was no compile-time constant must not become one: callers' code could turn unreachable.
        return field.asType().getKind().isPrimitive() || empty.equals("\"\"")
                ? "java.util.Objects.requireNonNull(" + empty + ")"
                : empty;
    }
}
