package io.github.kconfig4j.stubs.model;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What makes a live stub data: its fields, its annotated members, and the statements that only store and fetch a field. */
public record Data(FeatureSources feature) {
    boolean includes(Element member) {
        boolean isMarked = Marks.onMember(member).findAny().isPresent();
        return switch (member.getKind()) {
            case FIELD -> isMarked || !member.getModifiers().contains(Modifier.STATIC);
            case CONSTRUCTOR -> isWritable((ExecutableElement) member);
            case METHOD ->
                isMarked
                        || (!member.getModifiers().contains(Modifier.PRIVATE)
                                && accessor((ExecutableElement) member).isPresent());
            default -> isMarked;
        };
    }

    private boolean isWritable(ExecutableElement constructor) {
        TypeElement type = (TypeElement) requireNonNull(constructor.getEnclosingElement());
        return type.getKind() != ElementKind.ENUM || keepsArguments(type);
    }

    /** Whether an enum's constants can keep their arguments, since all are literals. */
    public boolean keepsArguments(TypeElement type) {
        return feature.membersOf(type).stream().allMatch(member -> switch (member.getKind()) {
            case ENUM_CONSTANT -> argumentsOf(member).stream().allMatch(LiteralTree.class::isInstance);
            case CONSTRUCTOR -> !Omissions.isGone(member);
            default -> true;
        });
    }

    public List<? extends ExpressionTree> argumentsOf(Element constant) {
        return initializerOf(constant) instanceof NewClassTree creation ? creation.getArguments() : List.of();
    }

    public @Nullable ExpressionTree initializerOf(Element field) {
        return feature.trees.getTree(field) instanceof VariableTree tree ? tree.getInitializer() : null;
    }

    /** Returns the body of a method that does nothing but set or return fields. */
    public Optional<String> accessor(ExecutableElement method) {
        List<? extends StatementTree> all = feature.bodies.statements(method);
        List<String> plain = plainStatements(method);
        return !plain.isEmpty()
                        && plain.size() == all.size()
                        && !method.getModifiers().contains(Modifier.STATIC)
                ? Optional.of(String.join(" ", plain))
                : Optional.empty();
    }

    /** Whether a constructor has statements that its stub lacks. */
    public boolean doesMore(ExecutableElement constructor) {
        return feature.bodies.statements(constructor).size()
                > plainStatements(constructor).size()
                        + feature.bodies.chainedCall(constructor).stream().count();
    }

    /** Returns the parameters that a constructor's stub neither stores nor hands on. */
    public List<String> lostParameters(ExecutableElement constructor) {
        Set<String> passed = Stream.of("super", "this")
                .flatMap(target -> feature.bodies.plainCall(constructor, target).stream())
                .flatMap(call -> call.getArguments().stream())
                .map(Object::toString)
                .collect(Collectors.toSet());
        List<String> stores = plainStatements(constructor);
        return constructor.getParameters().stream()
                .map(each -> each.getSimpleName().toString())
                .filter(name ->
                        !passed.contains(name) && stores.stream().noneMatch(each -> each.endsWith(" = " + name + ";")))
                .toList();
    }

    public List<String> plainStatements(ExecutableElement method) {
        return feature.bodies.statements(method).stream()
                .flatMap(each -> plain(method, each).stream())
                .toList();
    }

    private Optional<String> plain(ExecutableElement method, StatementTree statement) {
        Element owner = requireNonNull(method.getEnclosingElement());
        if (statement instanceof ReturnTree result && result.getExpression() != null) {
            return result.getExpression().toString().equals("this")
                    ? Optional.of("return this;")
                            .filter(any -> feature.bodies.statements(method).size() > 1
                                    && isSame(owner.asType(), method.getReturnType()))
                    : field(method, result.getExpression(), method.getReturnType())
                            .map(field -> "return " + field + ";");
        } else if (statement instanceof ExpressionStatementTree line
                && line.getExpression() instanceof AssignmentTree store) {
            return Bodies.parameter(method, store.getExpression())
                    .flatMap(value -> field(method, store.getVariable(), value.asType()))
                    .map(field -> field + " = " + store.getExpression() + ";");
        }
        return Optional.empty();
    }

    /** The types must be the same, since a stub may have lost the supertype by which they were compatible. */
    private Optional<String> field(ExecutableElement method, Tree name, TypeMirror type) {
        String wanted = name.toString().replaceFirst("^this\\.", "");
        return ElementFilter.fieldsIn(
                        requireNonNull(method.getEnclosingElement()).getEnclosedElements())
                .stream()
                .filter(each -> each.getSimpleName().contentEquals(wanted)
                        && Bodies.parameter(method, name).isEmpty())
                .filter(each -> !each.getModifiers().contains(Modifier.STATIC) && isSame(each.asType(), type))
                .map(each -> "this." + wanted)
                .findFirst();
    }

    private boolean isSame(TypeMirror one, TypeMirror other) {
        return !Omissions.isGone(one) && !Omissions.isGone(other) && feature.types.isSameType(one, other);
    }
}
