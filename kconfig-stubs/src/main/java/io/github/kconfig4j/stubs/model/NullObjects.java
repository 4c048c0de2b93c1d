package io.github.kconfig4j.stubs.model;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.*;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.*;

/** Knows which types have an instance that does nothing, and which stub's factory must make each. */
public final class NullObjects {
    /** The class, nested in a top-level stub, that makes them. */
    public static final String FACTORY = "NullObjects$";

    /** A shared instance is made once. */
    public record Demand(TypeElement type, boolean shared) {
        public String methodName(int index) {
            return (shared ? "the" : "new") + type.getSimpleName() + "$" + index;
        }
    }

    private final FeatureSources feature;
    private final Map<TypeElement, List<Demand>> byFile = new HashMap<>();

    public NullObjects(FeatureSources feature) {
        this.feature = feature;
    }

    public int demands() {
        return byFile.values().stream().mapToInt(List::size).sum();
    }

    /** The list grows while a factory is written. */
    public List<Demand> demandsOn(TypeElement file) {
        return byFile.computeIfAbsent(file, key -> new ArrayList<>());
    }

    /** Returns an expression for an instance, or {@code null} if there can be none. */
    public String call(TypeElement type, TypeElement caller, boolean isSingleton) {
        if (!hasInstance(type, caller)) {
            return "null";
        }
        // A feature's type is made in its own file, where its constructors can be reached.
        TypeElement file = feature.declares(type) ? FeatureSources.outermost(type) : caller;
        feature.selection.need(type);
        Demand demand = new Demand(type, isSingleton && isStateless(type));
        List<Demand> demands = demandsOn(file);
        if (!demands.contains(demand)) {
            demands.add(demand);
        }
        // After 'new', a variable with the name of a package does not hide that package.
        return "new " + file.getQualifiedName() + "." + FACTORY + "()." + demand.methodName(demands.indexOf(demand))
                + "()";
    }

    boolean hasInstance(TypeElement type, TypeElement caller) {
        boolean isOwn = feature.declares(type);
        if (isOwn
                && !FeatureSources.outermost(type).getModifiers().contains(Modifier.PUBLIC)
                && !feature.inOnePackage(type, caller)) {
            return false;
        } else if (type.getModifiers().contains(Modifier.ABSTRACT) && feature.hierarchy.hasOutline(type)) {
            return false;
        } else if (type.getKind() == ElementKind.ENUM) {
            return feature.isOfTheProject(type)
                    && firstConstant(type).isPresent()
                    && (isOwn || isVisible(type, caller));
        } else if (isSealedAndAbstract(type)) {
            return isOwn && permitted(type).isPresent();
        } else if (!isOwn) {
            return type.getKind() == ElementKind.INTERFACE
                    && isVisible(type, caller)
                    && (feature.isOfTheProject(type)
                            || feature.hierarchy.inherits(type, "java.util.concurrent.Future")
                            || feature.hierarchy.unimplemented(type).size() == 1);
        } else if (!type.getModifiers().contains(Modifier.ABSTRACT)) {
            return outerOf(type).map(outer -> hasInstance(outer, type)).orElse(true);
        }
        return type.getKind() != ElementKind.ANNOTATION_TYPE
                && outerOf(type).isEmpty()
                && feature.hierarchy.unimplemented(type).stream()
                        .allMatch(each -> each.is(Modifier.PUBLIC)
                                || each.is(Modifier.PROTECTED)
                                || feature.inOnePackage(each.owner(), type));
    }

    private boolean isVisible(TypeElement type, TypeElement caller) {
        return (type.getModifiers().contains(Modifier.PUBLIC) || feature.inOnePackage(type, caller))
                && (!(type.getEnclosingElement() instanceof TypeElement outer) || isVisible(outer, caller));
    }

    public static boolean isSealedAndAbstract(TypeElement type) {
        return type.getModifiers().containsAll(Set.of(Modifier.SEALED, Modifier.ABSTRACT));
    }

    public static Optional<? extends Element> firstConstant(TypeElement type) {
        return type.getEnclosedElements().stream()
                .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT)
                .findFirst();
    }

    public static Optional<TypeElement> outerOf(TypeElement type) {
        TypeMirror outer = ((DeclaredType) type.asType()).getEnclosingType();
        return outer.getKind() == TypeKind.DECLARED ? Optional.of(elementOf(outer)) : Optional.empty();
    }

    public Optional<TypeElement> permitted(TypeElement sealed) {
        return elementsOf(sealed.getPermittedSubclasses()).stream()
                .filter(each -> feature.declares(each) && outerOf(each).isEmpty() && hasInstance(each, sealed))
                .filter(each -> !each.getModifiers().contains(Modifier.PRIVATE)
                        || FeatureSources.outermost(each).equals(FeatureSources.outermost(sealed)))
                .findFirst();
    }

    private static List<TypeElement> elementsOf(List<? extends TypeMirror> mirrors) {
        return mirrors.stream()
                .filter(each -> each.getKind() == TypeKind.DECLARED)
                .map(Hierarchy::elementOf)
                .toList();
    }

    /** Sharing an instance that can hold something would mix its users' data. */
    private boolean isStateless(TypeElement type) {
        return feature.hierarchy.keptAncestors(type).stream()
                .allMatch(each -> each.getKind().isInterface()
                        || Hierarchy.is(each, "java.lang.Object")
                        || (feature.declares(each) && parts(each).isEmpty()));
    }

    private List<TypeMirror> parts(TypeElement type) {
        return type.getEnclosedElements().stream()
                .filter(each -> each.getKind() == ElementKind.RECORD_COMPONENT
                        || (each.getKind() == ElementKind.FIELD
                                && feature.isKept(each)
                                && !each.getModifiers().contains(Modifier.STATIC)))
                .map(Element::asType)
                .toList();
    }

    /** Whether making an instance of one type may make one of another, so that a field of the first in the second never ends. */
    public boolean leadsTo(TypeMirror start, TypeElement target) {
        Set<TypeElement> seen = new HashSet<>();
        Deque<TypeMirror> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            TypeMirror next = queue.remove();
            if (next instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
                queue.add(wildcard.getExtendsBound());
            } else if (next.getKind() == TypeKind.DECLARED) {
                TypeElement type = elementOf(next);
                queue.addAll(((DeclaredType) next).getTypeArguments());
                if (feature.declares(type) && seen.add(type)) {
                    queue.addAll(parts(type));
                    queue.addAll(type.getPermittedSubclasses());
                    queue.add(type.getSuperclass());
                    outerOf(type).ifPresent(outer -> queue.add(outer.asType()));
                }
            }
        }
        return seen.contains(target);
    }
}
