package io.github.kconfig4j.proof.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Collects what javac has resolved in one file. */
final class UseScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /** Code can rest on all their members without naming them. */
    private static final Set<ElementKind> WHOLE_KINDS =
            EnumSet.of(ElementKind.ENUM, ElementKind.RECORD, ElementKind.ANNOTATION_TYPE);

    private final Trees trees;
    private final TypeTable table;
    private final CompilationUnitTree unit;
    private final Set<TypeElement> touched = new HashSet<>();
    private final Set<TypeElement> whole = new HashSet<>();
    private final Set<Element> members = new HashSet<>();
    private final Set<Name> methodNames = new HashSet<>();
    private final Set<Integer> blindLines = new TreeSet<>();
    private boolean restsOnErrors;

    UseScanner(Trees trees, TypeTable table, CompilationUnitTree unit) {
        this.trees = trees;
        this.table = table;
        this.unit = unit;
    }

    /** {@code varying} are the types whose declarations differ between configurations. */
    Uses uses(List<Problem> problems, Set<String> varying) {
        scan(new TreePath(unit), null);
        Set<TypeElement> glimpsed = new HashSet<>();
        for (TypeElement type : touched) {
            if (WHOLE_KINDS.contains(type.getKind())) {
                whole.add(type);
            }
            table.methodsOf(type).stream()
                    .filter(method -> methodNames.contains(method.getSimpleName())
                            || (whole.contains(type) && method.getModifiers().contains(Modifier.ABSTRACT)))
                    .forEach(method ->
                            glimpsed.addAll(table.reachOf(method.asType()).types()));
        }
        glimpsed.removeAll(touched);
        Map<String, Set<Declaration>> declarations = new HashMap<>();
        Stream.concat(touched.stream(), members.stream())
                .filter(each -> each instanceof TypeElement type
                        ? type.getNestingKind() == NestingKind.TOP_LEVEL || type.getNestingKind() == NestingKind.MEMBER
                        : !each.getModifiers().contains(Modifier.PRIVATE))
                .filter(each -> varying.contains(table.topLevelName(each)))
                .forEach(each -> declarations
                        .computeIfAbsent(table.topLevelName(each), unused -> new HashSet<>())
                        .add(Declaration.of(each)));
        return new Uses(
                problems, names(touched), names(glimpsed), names(whole), declarations, blindLines, restsOnErrors);
    }

    private Set<String> names(Set<TypeElement> types) {
        return types.stream().map(table::topLevelName).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof ExpressionTree || tree instanceof ClassTree || tree instanceof VariableTree) {
            note(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
    }

    private void note(TreePath path) {
        Tree tree = path.getLeaf();
        TypeMirror type = trees.getTypeMirror(path);
        if (type != null) {
            TypeTable.Reach reach = touch(type, tree);
            restsOnErrors |= reach.isBlind() && type.getKind() != TypeKind.ERROR;
            if (tree instanceof ClassTree
                    || tree instanceof LambdaExpressionTree
                    || tree instanceof MemberReferenceTree) {
                whole.addAll(reach.types());
            }
        }
        if (tree instanceof IdentifierTree
                || tree instanceof MemberSelectTree
                || tree instanceof NewClassTree
                || tree instanceof MemberReferenceTree) {
            Element element = type == null ? null : trees.getElement(path);
            if (element instanceof ExecutableElement
                    || (element != null && element.getKind().isField())) {
                use(element, tree);
            }
        }
    }

    private TypeTable.Reach touch(TypeMirror type, Tree place) {
        TypeTable.Reach reach = table.reachOf(type);
        touched.addAll(reach.types());
        if (reach.isBlind()) {
            long start = trees.getSourcePositions().getStartPosition(unit, place);
            long end = trees.getSourcePositions().getEndPosition(unit, place);
            // A call that follows in a chain has its error on a later line.
            LongStream.of(start, end)
                    .filter(position -> position >= 0)
                    .forEach(position -> blindLines.add((int) unit.getLineMap().getLineNumber(position)));
        }
        return reach;
    }

    private void use(Element member, Tree place) {
        restsOnErrors |= touch(member.asType(), place).isBlind();
        Element owner = member.getEnclosingElement();
        if (owner != null && members.add(member)) {
            touched.addAll(table.reachOf(owner.asType()).types());
            methodNames.add(member.getSimpleName());
        }
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        methodNames.add(tree.getName());
        return super.visitMethod(tree, null);
    }

    /** javac resolves the name of a static import to no member, since it may stand for several. */
    @Override
    public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
        if (tree.isStatic()
                && tree.getQualifiedIdentifier() instanceof MemberSelectTree name
                && trees.getTypeMirror(new TreePath(getCurrentPath(), name.getExpression()))
                        instanceof DeclaredType owner) {
            table.reachOf(owner).types().stream()
                    .flatMap(type -> type.getEnclosedElements().stream())
                    .filter(member -> member.getSimpleName().equals(name.getIdentifier())
                            && member.getModifiers().contains(Modifier.STATIC))
                    .forEach(members::add);
        }
        return super.visitImport(tree, null);
    }
}
