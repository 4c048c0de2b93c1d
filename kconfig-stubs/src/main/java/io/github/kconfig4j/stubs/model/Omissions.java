package io.github.kconfig4j.stubs.model;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.*;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Place;
import java.util.*;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Name;
import javax.lang.model.type.*;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.*;
import org.jspecify.annotations.Nullable;

/** Finds the declarations that need a type which has left the build, and tells the user of them. */
public final class Omissions {
    private final FeatureSources feature;
    private final Map<Element, String> leftOut = new LinkedHashMap<>();

    public Omissions(FeatureSources feature) {
        this.feature = feature;
    }

    public static boolean isGone(@Nullable TypeMirror type) {
        return type != null
                && switch (type.getKind()) {
                    case ERROR -> true;
                    case ARRAY -> isGone(((ArrayType) type).getComponentType());
                    case DECLARED ->
                        isGone(((DeclaredType) type).getEnclosingType())
                                || anyGone(((DeclaredType) type).getTypeArguments());
                    case WILDCARD ->
                        isGone(((WildcardType) type).getExtendsBound())
                                || isGone(((WildcardType) type).getSuperBound());
                    case EXECUTABLE ->
                        isGone(((ExecutableType) type).getReturnType())
                                || anyGone(((ExecutableType) type).getParameterTypes());
                    default -> false;
                };
    }

    public static boolean anyGone(List<? extends TypeMirror> types) {
        return types.stream().anyMatch(Omissions::isGone);
    }

    /** Whether a field, method or constructor cannot be declared. A thrown type that is gone is only not declared. */
    public static boolean isGone(Element member) {
        return isGone(member.asType())
                || (member instanceof ExecutableElement method
                        && (method.getTypeParameters().stream().anyMatch(each -> anyGone(each.getBounds()))
                                || (method.getDefaultValue() != null
                                        && isGoneValue(method.getDefaultValue().getValue()))));
    }

    /** Takes an annotation, or the value of one of its elements. */
    public static boolean isGoneValue(Object value) {
        if (value instanceof AnnotationMirror annotation) {
            return isGone(annotation.getAnnotationType())
                    || annotation.getElementValues().entrySet().stream()
                            .anyMatch(each -> isGone(each.getKey())
                                    || isGoneValue(each.getValue().getValue()));
        } else if (value instanceof List<?> list) {
            return list.stream().anyMatch(each -> isGoneValue(((AnnotationValue) each).getValue()));
        }
        return value instanceof TypeMirror type ? isGone(type) : value.equals("<error>");
    }

    /** Tells of a member that is left out, and returns the comment that stands in its place. */
    public String leaveOut(Element member) {
        Element owner = requireNonNull(member.getEnclosingElement());
        String message =
                "the stub of " + owner.getSimpleName() + " leaves out " + describe(member) + ": " + reason(member);
        leftOut.put(member, message);
        boolean named = feature.remaining.names(owner.getSimpleName()) && feature.remaining.names(nameOf(member));
        feature.note(named ? Note.Level.WARNING : Note.Level.INFO, member, message);
        return comment(message);
    }

    /** The same for supertypes, bounds and thrown types, without which a declaration still stands. */
    public String leaveOutPart(Element declaration, String part) {
        String message = "the stub of " + describe(declaration) + " leaves out " + part + ": " + reason(declaration);
        boolean named = declaration instanceof TypeElement && feature.remaining.names(declaration.getSimpleName());
        feature.note(named ? Note.Level.WARNING : Note.Level.INFO, declaration, message);
        return comment(message);
    }

    public static String comment(String message) {
        return "// " + message.replaceAll("[\\s\\\\]+", " ");
    }

    private static Name nameOf(Element member) {
        return (member.getKind() == ElementKind.CONSTRUCTOR ? requireNonNull(member.getEnclosingElement()) : member)
                .getSimpleName();
    }

    private String describe(Element member) {
        MethodTree tree = member instanceof ExecutableElement method ? feature.trees.getTree(method) : null;
        return nameOf(member)
                + (tree == null
                        ? ""
                        : tree.getParameters().stream()
                                .map(each -> String.valueOf(each.getType()))
                                .collect(Collectors.joining(", ", "(", ")")));
    }

    /** The names come from the source, since javac calls a missing generic type {@code <any>}. */
    private String reason(Element declaration) {
        Set<String> names = new LinkedHashSet<>();
        TreePath path = feature.trees.getPath(declaration);
        if (path != null) {
            walk(path, true, each -> {
                TypeMirror type = feature.trees.getTypeMirror(each);
                Tree leaf = each.getLeaf();
                if ((leaf instanceof IdentifierTree || leaf instanceof MemberSelectTree)
                        && !(each.getParentPath().getLeaf() instanceof MemberSelectTree)
                        && type != null
                        && type.getKind() == TypeKind.ERROR) {
                    names.add(leaf.toString().replaceFirst("\\.class$", ""));
                }
            });
        }
        return "it needs " + (names.isEmpty() ? "a type" : String.join(" and ", names))
                + ", which is not in the build while the feature is off";
    }

    /** javac does not list these among a declaration's annotations. */
    public List<String> goneAnnotations(Element declaration) {
        Tree tree = feature.trees.getTree(declaration);
        ModifiersTree modifiers = tree instanceof ClassTree type
                ? type.getModifiers()
                : tree instanceof MethodTree method
                        ? method.getModifiers()
                        : tree instanceof VariableTree field ? field.getModifiers() : null;
        if (modifiers == null || modifiers.getAnnotations().isEmpty()) {
            return List.of();
        }
        TreePath path = feature.trees.getPath(declaration);
        return modifiers.getAnnotations().stream()
                .map(AnnotationTree::getAnnotationType)
                .filter(each -> isGone(feature.trees.getTypeMirror(new TreePath(path, each))))
                .map(each -> "@" + each.toString().replaceFirst(".*\\.", ""))
                .toList();
    }

    /** Turns the compiler's later "cannot find symbol" into an error that says why, where that error is certain. */
    public void refuseUses(List<CompilationUnitTree> units) {
        Set<String> names = new HashSet<>();
        leftOut.keySet().stream()
                .filter(this::hasNoNamesake)
                .forEach(member -> names.add(nameOf(member).toString()));
        for (CompilationUnitTree unit : names.isEmpty() ? List.<CompilationUnitTree>of() : units) {
            List<TreePath> uses = new ArrayList<>();
            walk(new TreePath(unit), false, path -> {
                if (names.contains(usedName(path.getLeaf()))) {
                    uses.add(path);
                }
            });
            for (TreePath use : uses) {
                Element member = feature.trees.getElement(use);
                if (leftOut.containsKey(member) && hasNoNamesake(member)) {
                    feature.notes.add(
                            Place.of(feature.trees, use)
                                    .note(
                                            Note.Level.ERROR,
                                            leftOut.get(member)
                                                    + "; move this use into the feature, or take the type out of the signature"));
                }
            }
        }
    }

    private static String usedName(Tree tree) {
        if (tree instanceof NewClassTree creation) {
            return creation.getIdentifier().toString().replaceFirst("<.*", "").replaceFirst(".*\\.", "");
        } else if (tree instanceof MemberSelectTree select) {
            return select.getIdentifier().toString();
        } else if (tree instanceof MemberReferenceTree reference) {
            return reference.getName().toString();
        }
        return tree instanceof IdentifierTree name ? name.getName().toString() : "";
    }

    /** With an overload left, a call may compile after all. */
    private boolean hasNoNamesake(Element member) {
        TypeElement owner = (TypeElement) requireNonNull(member.getEnclosingElement());
        return (member.getKind() == ElementKind.CONSTRUCTOR ? Set.of(owner) : feature.hierarchy.realAncestors(owner))
                .stream()
                        .flatMap(each -> feature.membersOf(each).stream())
                        .noneMatch(other -> other.getKind() == member.getKind()
                                && other.getSimpleName().equals(member.getSimpleName())
                                && feature.isKept(other)
                                && !isGone(other));
    }

    private static void walk(TreePath start, boolean headOnly, Consumer<TreePath> visitor) {
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree == null
                        || (headOnly && !isInHead(tree, getCurrentPath().getLeaf()))) {
                    return null;
                }
                visitor.accept(new TreePath(getCurrentPath(), tree));
                return super.scan(tree, null);
            }
        }.scan(start, null);
    }

    private static boolean isInHead(Tree tree, Tree parent) {
        return !(tree instanceof BlockTree || tree instanceof ModifiersTree)
                && !(parent instanceof ClassTree type && type.getMembers().contains(tree))
                && !(parent instanceof VariableTree variable && tree.equals(variable.getInitializer()));
    }
}
