package io.github.kconfig4j.stubs.model;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import java.util.*;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.*;
import javax.lang.model.util.ElementFilter;

/** The supertypes that stubs have, which may be fewer than the real types', and the methods that they bring. */
public final class Hierarchy {
    /** A method with the types that it has in some subtype. */
    public record Method(ExecutableElement element, ExecutableType seen) {
        public TypeElement owner() {
            return (TypeElement) Objects.requireNonNull(element.getEnclosingElement());
        }

        public boolean is(Modifier modifier) {
            return element.getModifiers().contains(modifier);
        }
    }

    private final FeatureSources feature;
    private final Map<TypeElement, Boolean> thrown = new HashMap<>();
    private final Map<TypeElement, Set<TypeElement>> realAncestors = new HashMap<>();

    public Hierarchy(FeatureSources feature) {
        this.feature = feature;
    }

    public static TypeElement elementOf(TypeMirror declared) {
        return (TypeElement) ((DeclaredType) declared).asElement();
    }

    public static boolean is(TypeElement type, String name) {
        return type.getQualifiedName().contentEquals(name);
    }

    /** The direct supertypes of the real type, as far as they are there. */
    public List<DeclaredType> real(DeclaredType type) {
        return feature.types.directSupertypes(type).stream()
                .filter(each -> each.getKind() == TypeKind.DECLARED)
                .map(DeclaredType.class::cast)
                .toList();
    }

    /** The direct supertypes of the stub. Where one is dropped, its own supertypes take its place. */
    public List<DeclaredType> kept(DeclaredType type) {
        TypeElement element = elementOf(type);
        if (!feature.declares(element)) {
            return real(type);
        }
        Map<TypeElement, DeclaredType> kept = new LinkedHashMap<>();
        real(type).forEach(each -> keep(element, each, kept));
        if (kept.keySet().stream().noneMatch(each -> each.getKind().isClass() && !is(each, "java.lang.Object"))
                && element.getSuperclass().getKind() == TypeKind.ERROR
                && thrown.computeIfAbsent(element, this::isThrown)) {
            TypeElement unchecked = feature.elements.getTypeElement("java.lang.RuntimeException");
            kept.put(unchecked, (DeclaredType) unchecked.asType());
        }
        return List.copyOf(kept.values());
    }

    private void keep(TypeElement type, DeclaredType supertype, Map<TypeElement, DeclaredType> kept) {
        TypeElement parent = elementOf(supertype);
        boolean hidden = !FeatureSources.isOpen(parent)
                && !feature.isKept(parent)
                && !feature.inOnePackage(parent, type)
                && real((DeclaredType) type.asType()).stream()
                        .noneMatch(each -> elementOf(each).equals(parent));
        if (hidden
                || isBroken(supertype)
                || (feature.isOutline(parent) && !canExtendBlindly(type, parent))
                || feature.roles.drops(type, supertype)) {
            kept(supertype).forEach(each -> keep(type, each, kept));
        } else {
            kept.putIfAbsent(parent, supertype);
        }
    }

    /** With a supertype's members unknown, a stub must do as the real class does: have all its methods, and make the same calls. */
    private boolean canExtendBlindly(TypeElement type, TypeElement parent) {
        return feature.membersOf(type).stream().allMatch(member -> switch (member.getKind()) {
            case METHOD -> member.getModifiers().contains(Modifier.PRIVATE) || !Omissions.isGone(member);
            case CONSTRUCTOR ->
                parent.getKind().isInterface()
                        || (!Omissions.isGone(member) && feature.bodies.handsOnPlainly((ExecutableElement) member));
            default -> true;
        });
    }

    public boolean hasOutline(TypeElement type) {
        return keptAncestors(type).stream().anyMatch(feature::isOutline);
    }

    /** A library's class cannot be extended once one of its own supertypes is gone. */
    private boolean isBroken(DeclaredType supertype) {
        return Omissions.isGone(supertype)
                || ancestors(supertype, this::real).keySet().stream()
                        .anyMatch(each -> feature.isOfALibrary(each) && hasGoneSupertype(each));
    }

    public static boolean hasGoneSupertype(TypeElement type) {
        return Omissions.isGone(type.getSuperclass()) || Omissions.anyGone(type.getInterfaces());
    }

    /** With its superclass gone, only a class's name or use tells that it is an exception. */
    private boolean isThrown(TypeElement type) {
        return (type.getSimpleName() + " " + type.getSuperclass()).matches(".*(Exception|Error)\\b.*")
                || feature.allTypes().stream()
                        .flatMap(each -> feature.membersOf(each).stream())
                        .anyMatch(member -> member instanceof ExecutableElement method
                                && method.getThrownTypes().stream()
                                        .anyMatch(each -> type.equals(feature.types.asElement(each))));
    }

    public Optional<DeclaredType> superclass(TypeElement type) {
        return kept((DeclaredType) type.asType()).stream()
                .filter(each -> elementOf(each).getKind().isClass() && !is(elementOf(each), "java.lang.Object"))
                .findFirst();
    }

    public List<DeclaredType> interfaces(TypeElement type) {
        return kept((DeclaredType) type.asType()).stream()
                .filter(each -> elementOf(each).getKind().isInterface())
                .toList();
    }

    /** The type and all above it. Each class comes before its superclass. */
    public static Map<TypeElement, DeclaredType> ancestors(
            DeclaredType type, Function<DeclaredType, List<DeclaredType>> above) {
        Map<TypeElement, DeclaredType> all = new LinkedHashMap<>();
        Deque<DeclaredType> queue = new ArrayDeque<>(List.of(type));
        while (!queue.isEmpty()) {
            DeclaredType next = queue.remove();
            if (all.putIfAbsent(elementOf(next), next) == null) {
                queue.addAll(above.apply(next));
            }
        }
        // Interfaces lead to Object early.
        all.keySet().stream()
                .filter(each -> is(each, "java.lang.Object"))
                .findFirst()
                .ifPresent(top -> all.put(top, all.remove(top)));
        return all;
    }

    public Set<TypeElement> realAncestors(TypeElement type) {
        return realAncestors.computeIfAbsent(
                type, key -> ancestors((DeclaredType) type.asType(), this::real).keySet());
    }

    public Set<TypeElement> keptAncestors(TypeElement type) {
        return ancestors((DeclaredType) type.asType(), this::kept).keySet();
    }

    public boolean inherits(TypeElement type, String name) {
        return keptAncestors(type).stream().anyMatch(each -> is(each, name));
    }

    /** The abstract methods of the real type, inherited ones too. */
    public List<ExecutableElement> abstractMethods(TypeElement type) {
        return ElementFilter.methodsIn(feature.elements.getAllMembers(type)).stream()
                .filter(each -> each.getModifiers().contains(Modifier.ABSTRACT))
                .toList();
    }

    /** Whether a stub declares one of the real type's own methods. */
    boolean isWritten(ExecutableElement method) {
        return feature.isKept(method) && !Omissions.isGone(method);
    }

    /** The abstract methods that nothing in the stubs implements, and that a concrete subtype must. */
    public List<Method> unimplemented(TypeElement type) {
        List<Method> open = new ArrayList<>();
        for (List<Method> same : methods(type, this::kept).values()) {
            List<Method> closest = same.stream()
                    .filter(each -> each.owner().getKind().isInterface())
                    .filter(each -> same.stream()
                            .noneMatch(other -> !other.equals(each)
                                    && other.owner().getKind().isInterface()
                                    && realAncestors(other.owner()).contains(each.owner())))
                    .toList();
            Optional<Method> inClass = same.stream()
                    .filter(each -> each.owner().getKind().isClass())
                    .findFirst();
            boolean isOpen = inClass.map(
                            each -> each.is(Modifier.ABSTRACT) || (!each.is(Modifier.PUBLIC) && !closest.isEmpty()))
                    .orElseGet(() -> closest.stream().anyMatch(each -> each.is(Modifier.ABSTRACT)));
            if (isOpen) {
                open.add(narrowest(same));
            }
        }
        return open;
    }

    /** The public methods that only dropped supertypes had, as far as the remaining code may call them. */
    public List<Method> lost(TypeElement type) {
        if (keptAncestors(type).containsAll(realAncestors(type))) {
            return List.of();
        }
        Map<String, List<Method>> lost = methods(type, this::real);
        lost.keySet().removeAll(methods(type, this::kept).keySet());
        return lost.values().stream()
                .map(this::narrowest)
                .filter(each -> each.is(Modifier.PUBLIC) && feature.selection.misses(type, each.element()))
                .toList();
    }

    private Method narrowest(List<Method> same) {
        Method best = same.get(0);
        for (Method each : same) {
            TypeMirror result = feature.types.erasure(each.seen().getReturnType());
            TypeMirror bestResult = feature.types.erasure(best.seen().getReturnType());
            if (result.getKind() != TypeKind.VOID
                    && feature.types.isSubtype(result, bestResult)
                    && !feature.types.isSameType(result, bestResult)) {
                best = each;
            }
        }
        return best;
    }

    /** The instance methods of a type and its ancestors, by signature. */
    private Map<String, List<Method>> methods(TypeElement type, Function<DeclaredType, List<DeclaredType>> above) {
        Map<String, List<Method>> methods = new LinkedHashMap<>();
        ancestors((DeclaredType) type.asType(), above).forEach((owner, asSeen) -> {
            for (ExecutableElement element : ElementFilter.methodsIn(feature.membersOf(owner))) {
                Method method = new Method(element, (ExecutableType) feature.types.asMemberOf(asSeen, element));
                if (!method.is(Modifier.STATIC)
                        && !method.is(Modifier.PRIVATE)
                        && !Omissions.isGone(method.seen())
                        && (!feature.declares(owner) || isWritten(element))) {
                    methods.computeIfAbsent(signature(method), key -> new ArrayList<>())
                            .add(method);
                }
            }
        });
        return methods;
    }

    public String signature(Method method) {
        return method.element().getSimpleName()
                + method.seen().getParameterTypes().stream()
                        .map(this::erasedName)
                        .collect(Collectors.joining(",", "(", ")"));
    }

    /** Unlike a type's own text, it holds no annotation. */
    public String erasedName(TypeMirror type) {
        TypeMirror erased = feature.types.erasure(type);
        return switch (erased.getKind()) {
            case ARRAY -> erasedName(((ArrayType) erased).getComponentType()) + "[]";
            case DECLARED -> elementOf(erased).getQualifiedName().toString();
            default -> erased.getKind().name();
        };
    }
}
