package io.github.kconfig4j.stubs.model;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds the statements of the real code that only hand a value on, and that a stub may therefore repeat. */
public record Bodies(FeatureSources feature) {
    List<? extends StatementTree> statements(ExecutableElement method) {
        MethodTree tree = feature.trees.getTree(method);
        return tree == null || tree.getBody() == null
                ? List.of()
                : tree.getBody().getStatements();
    }

    /** Returns a constructor's call of another. Since Java 25, other statements may come before it. */
    public Optional<MethodInvocationTree> chainedCall(ExecutableElement constructor) {
        return statements(constructor).stream()
                .map(each -> each instanceof ExpressionStatementTree statement ? statement.getExpression() : each)
                .flatMap(each -> each instanceof MethodInvocationTree call ? Stream.of(call) : Stream.empty())
                .filter(call -> call.getMethodSelect().toString().matches("this|(.*\\.)?super"))
                .findFirst();
    }

    /** Returns the call of {@code super} or {@code this} if it only hands on parameters and literals, as an exception does with its message. */
    public Optional<MethodInvocationTree> plainCall(ExecutableElement constructor, String target) {
        return chainedCall(constructor)
                .filter(call -> call.getMethodSelect().toString().equals(target))
                .filter(call -> call.getArguments().stream()
                        .allMatch(each -> each instanceof LiteralTree
                                || parameter(constructor, each).isPresent()));
    }

    boolean handsOnPlainly(ExecutableElement constructor) {
        return chainedCall(constructor).isEmpty()
                || plainCall(constructor, "super").isPresent();
    }

    public @Nullable Element calledBy(ExecutableElement constructor, MethodInvocationTree call) {
        return feature.trees.getElement(TreePath.getPath(feature.trees.getPath(constructor), call.getMethodSelect()));
    }

    static Optional<? extends VariableElement> parameter(ExecutableElement method, Tree name) {
        return method.getParameters().stream()
                .filter(each -> each.getSimpleName().contentEquals(name.toString()))
                .findFirst();
    }
}
