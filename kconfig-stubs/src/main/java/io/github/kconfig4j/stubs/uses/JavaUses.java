package io.github.kconfig4j.stubs.uses;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.kconfig4j.stubs.job.Place;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Omissions;
import io.github.kconfig4j.stubs.model.Uses;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Has javac resolve the names of the remaining Java code. It lacks generated classes, and the libraries of tests and of other
 * modules, so a name that it cannot resolve counts as a name.
 */
final class JavaUses extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final FeatureSources feature;
    private final Uses uses;
    private final Set<Element> followed = new HashSet<>();
    private final Map<List<Element>, Place> staticImports = new LinkedHashMap<>();

    JavaUses(FeatureSources feature, Uses uses) {
        this.feature = feature;
        this.uses = uses;
    }

    /** An import needs some member of its name, and any that is there anyway will do. */
    void finish() {
        staticImports.forEach((namesakes, place) -> {
            if (!namesakes.isEmpty() && namesakes.stream().noneMatch(uses.declarations::containsKey)) {
                use(namesakes.get(0), place);
            }
        });
    }

    private Place here() {
        return Place.of(feature.trees, getCurrentPath());
    }

    private TreePath pathTo(Tree child) {
        return new TreePath(getCurrentPath(), child);
    }

    @Override
    public @Nullable Void visitPackage(PackageTree statement, @Nullable Void unused) {
        return null;
    }

    @Override
    public @Nullable Void visitImport(ImportTree statement, @Nullable Void unused) {
        if (statement.getQualifiedIdentifier() instanceof MemberSelectTree name) {
            boolean isWhole = name.getIdentifier().contentEquals("*");
            TypeElement type = feature.elements.getTypeElement(
                    (isWhole || statement.isStatic() ? name.getExpression() : name).toString());
            if (type == null && isWhole) {
                uses.packages.add(name.getExpression().toString());
            } else if (type != null) {
                use(type, here());
                if (statement.isStatic()) {
                    staticImports.putIfAbsent(
                            membersNamed(type, name.getIdentifier())
                                    .filter(each -> each.getModifiers().contains(Modifier.STATIC))
                                    .toList(),
                            here());
                }
            }
        }
        return null;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        // Asking for what has no element makes javac work the class out, with the calls that it adds by itself.
        feature.trees.getElement(pathTo(tree.getModifiers()));
        if (feature.trees.getElement(getCurrentPath()) instanceof TypeElement type && isOfAFeature(type.asType())) {
            uses.subtypes.put(type, here());
            type.getEnclosedElements()
                    .forEach(each -> uses.inherited.add(each.getSimpleName().toString()));
        }
        return super.visitClass(tree, null);
    }

    private boolean isOfAFeature(@Nullable TypeMirror type) {
        if (type instanceof TypeVariable variable) {
            return isOfAFeature(variable.getUpperBound());
        }
        return type != null
                && type.getKind() == TypeKind.DECLARED
                && feature.hierarchy.realAncestors(elementOf(type)).stream().anyMatch(feature::declares);
    }

    /** The names of its elements need no look: an annotation's stub has them all. */
    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        scan(annotation.getAnnotationType(), null);
        annotation
                .getArguments()
                .forEach(each -> scan(each instanceof AssignmentTree pair ? pair.getExpression() : each, null));
        return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        Element element = feature.trees.getElement(getCurrentPath());
        if (element instanceof ExecutableElement && enclosingClasses().anyMatch(uses.subtypes::containsKey)) {
            uses.inherited.add(name.getName().toString());
        }
        if (element != null && isResolved(element)) {
            useAsCalled(element);
        } else if (element == null) {
            TextUses.add(feature, uses, name.getName().toString(), here(), any -> true);
        } else if (callAround().isPresent()) {
            if (name.getName().contentEquals("super")) {
                enclosingClasses().limit(1).forEach(type -> useNamesakes(type.getSuperclass(), "<init>"));
            }
            uses.names.putIfAbsent(name.getName().toString(), here());
        }
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
        member(select.getExpression(), select.getIdentifier());
        return super.visitMemberSelect(select, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
        member(reference.getQualifierExpression(), reference.getName());
        implementsInterface();
        return super.visitMemberReference(reference, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
        member(creation.getIdentifier(), "<init>");
        return super.visitNewClass(creation, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
        implementsInterface();
        return super.visitLambdaExpression(lambda, null);
    }

    private void member(Tree owner, CharSequence name) {
        Element element = feature.trees.getElement(getCurrentPath());
        TypeMirror type = feature.trees.getTypeMirror(
                pathTo(owner instanceof ParameterizedTypeTree generic ? generic.getType() : owner));
        if (isOfAFeature(type)) {
            uses.inherited.add(name.toString());
        }
        if (element != null && isResolved(element)) {
            useAsCalled(element);
        } else if (type == null) {
            TextUses.add(feature, uses, name.toString(), here(), any -> true);
        } else {
            useNamesakes(type, name);
            uses.instanceNames.putIfAbsent(name.toString(), here());
        }
    }

    private void implementsInterface() {
        TypeMirror target = feature.trees.getTypeMirror(getCurrentPath());
        if (target == null || target.getKind() != TypeKind.DECLARED) {
            uses.unknownLambda = Objects.requireNonNullElse(uses.unknownLambda, here());
        } else {
            feature.hierarchy.abstractMethods(elementOf(target)).forEach(each -> use(each, here()));
        }
    }

    /** An argument whose type is unknown fits every overload, so javac's choice means nothing. */
    private void useAsCalled(Element element) {
        use(element, here());
        List<? extends ExpressionTree> arguments = getCurrentPath().getLeaf() instanceof NewClassTree creation
                ? creation.getArguments()
                : callAround().map(MethodInvocationTree::getArguments).orElse(List.of());
        if (element instanceof ExecutableElement
                && arguments.stream()
                        .map(each -> feature.trees.getTypeMirror(pathTo(each)))
                        .anyMatch(each -> each == null || Omissions.isGone(each))) {
            useNamesakes(requireNonNull(element.getEnclosingElement()).asType(), element.getSimpleName());
        }
    }

    private Optional<MethodInvocationTree> callAround() {
        return getCurrentPath().getParentPath().getLeaf() instanceof MethodInvocationTree call
                        && call.getMethodSelect().equals(getCurrentPath().getLeaf())
                ? Optional.of(call)
                : Optional.empty();
    }

    /** The innermost comes first. */
    private Stream<TypeElement> enclosingClasses() {
        return Stream.iterate(getCurrentPath(), Objects::nonNull, TreePath::getParentPath)
                .filter(path -> path.getLeaf() instanceof ClassTree)
                .flatMap(path ->
                        feature.trees.getElement(path) instanceof TypeElement type ? Stream.of(type) : Stream.empty());
    }

    private static boolean isResolved(Element element) {
        return !(element instanceof TypeElement && element.asType().getKind() == TypeKind.ERROR);
    }

    private void useNamesakes(TypeMirror owner, CharSequence name) {
        if (owner.getKind() == TypeKind.DECLARED) {
            membersNamed(elementOf(owner), name).forEach(each -> use(each, here()));
        }
    }

    private Stream<Element> membersNamed(TypeElement type, CharSequence name) {
        return ("<init>".contentEquals(name) ? Stream.of(type) : feature.hierarchy.realAncestors(type).stream())
                .filter(feature::declares)
                .flatMap(each -> feature.membersOf(each).stream())
                .filter(each -> each.getSimpleName().contentEquals(name)
                        && !each.getModifiers().contains(Modifier.PRIVATE));
    }

    private void use(Element element, Place place) {
        boolean isMember = element.getKind().isField() || element instanceof ExecutableElement;
        if (!(element instanceof TypeElement || isMember) || !followed.add(element)) {
            return;
        } else if (feature.declares(element)) {
            uses.declarations.put(element, place);
        } else if (isMember) {
            // It may be a stub of another module, whose signature then needs these types.
            mention(element.asType(), place);
        } else if (feature.isOfTheProject((TypeElement) element)) {
            feature.types.directSupertypes(element.asType()).forEach(each -> mention(each, place));
            ((TypeElement) element).getRecordComponents().forEach(each -> mention(each.asType(), place));
        }
    }

    private void mention(@Nullable TypeMirror type, Place place) {
        if (type instanceof ExecutableType method) {
            mention(method.getReturnType(), place);
            Stream.concat(method.getParameterTypes().stream(), method.getThrownTypes().stream())
                    .forEach(each -> mention(each, place));
        } else if (type instanceof ArrayType array) {
            mention(array.getComponentType(), place);
        } else if (type instanceof WildcardType wildcard) {
            mention(wildcard.getExtendsBound(), place);
            mention(wildcard.getSuperBound(), place);
        } else if (type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED) {
            use(declared.asElement(), place);
            declared.getTypeArguments().forEach(each -> mention(each, place));
        }
    }
}
