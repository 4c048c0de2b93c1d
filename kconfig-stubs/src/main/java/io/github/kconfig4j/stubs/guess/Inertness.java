package io.github.kconfig4j.stubs.guess;

import static io.github.kconfig4j.stubs.model.Hierarchy.elementOf;

import com.sun.source.tree.CompilationUnitTree;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Guess;
import io.github.kconfig4j.stubs.model.Hierarchy;
import io.github.kconfig4j.stubs.model.Marks;
import io.github.kconfig4j.stubs.model.Omissions;
import io.github.kconfig4j.stubs.model.Role;
import java.lang.annotation.RetentionPolicy;
import java.util.*;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.*;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.*;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a stub drops so that no framework runs it. A stub has none of the annotations by which a framework would
 * find it. If the remaining code injects it, it keeps those on the class, and loses instead the supertypes from libraries
 * through which a framework would call it.
 */
final class Inertness implements Guess {
    private static final Set<String> OF_OBJECT = Set.of("equals", "hashCode", "toString");

    private final FeatureSources feature;
    private final RemainingBeans remaining;
    private final Wiring wiring;
    private final Map<TypeElement, Boolean> beans = new HashMap<>();
    private final Map<TypeElement, Boolean> detached = new HashMap<>();
    private @Nullable Set<TypeElement> registered;
    private @Nullable Set<TypeElement> provided;

    Inertness(FeatureSources feature, RemainingBeans remaining) {
        this.feature = feature;
        this.remaining = remaining;
        wiring = new Wiring(feature, remaining);
    }

    /** Whether the feature has ruled out that the guess makes the type a bean. */
    private boolean isForcedInert(TypeElement type) {
        Role role = feature.roles.of(type);
        return role == Role.INERT || role == Role.BEAN || feature.isOnlyUsed(type);
    }

    private boolean isLive(TypeElement type) {
        return feature.roles.isLive(type);
    }

    @Override
    public boolean isBean(TypeElement type) {
        return isInjectedItself(type)
                || isRegistered(type)
                || type.getAnnotationMirrors().stream().anyMatch(each -> registersABean(type, each))
                || (type.getKind() == ElementKind.CLASS
                        && !isLive(type)
                        && isMarked(type)
                        && ElementFilter.methodsIn(feature.membersOf(type)).stream()
                                .anyMatch(this::provides));
    }

    /** Whether a marked method returns a type that the remaining code injects, and that no class of a feature provides. */
    @Override
    public boolean provides(Element member) {
        if (!(member instanceof ExecutableElement method)
                || method.getReturnType().getKind() != TypeKind.DECLARED) {
            return false;
        }
        TypeElement result = elementOf(method.getReturnType());
        TypeElement owner = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
        return isMarked(method)
                && !method.getModifiers().contains(Modifier.PRIVATE)
                && !Omissions.isGone(method)
                && feature.declares(owner)
                && isMarked(owner)
                && !isForcedInert(owner)
                && (feature.declares(result)
                        || result.getKind() == ElementKind.INTERFACE
                        || feature.stubTag(method).isPresent())
                && feature.hierarchy.realAncestors(result).stream()
                        .filter(wanted -> wiring.needs(method, wanted))
                        .anyMatch(wanted -> wiring.picks(method, wanted)
                                || feature.allTypes().stream()
                                        .noneMatch(each -> isInjectedItself(each)
                                                && feature.hierarchy
                                                        .realAncestors(each)
                                                        .contains(wanted)));
    }

    /** An annotation that stays names the type, and its framework expects the type's own annotations. */
    private boolean isRegistered(TypeElement type) {
        if (registered == null) {
            registered = feature.allTypes().stream()
                    .flatMap(owner -> owner.getAnnotationMirrors().stream().filter(each -> registersABean(owner, each)))
                    .flatMap(this::stubsIn)
                    .collect(Collectors.toSet());
        }
        return isMarked(type) && isHarmless(type) && (registered.contains(type) || remaining.registers(type));
    }

    /** Whether the annotation may be all that makes a bean of an injected class, as with a holder of settings. */
    private boolean registersABean(TypeElement owner, AnnotationMirror annotation) {
        return isHarmless(owner)
                && stubsIn(annotation).anyMatch(each -> !each.equals(owner) && isInjectedItself(each))
                && stubsIn(annotation).allMatch(this::isHarmless);
    }

    /** With no supertype of its own, it can be taken for nothing else. */
    private boolean isHarmless(TypeElement type) {
        return type.getKind().isClass()
                && !isLive(type)
                && !isForcedInert(type)
                && feature.hierarchy.realAncestors(type).stream()
                        .allMatch(each -> each.equals(type)
                                || each.getQualifiedName()
                                        .toString()
                                        .matches("java\\.(lang\\.(Object|Record)|io\\.Serializable)"));
    }

    private boolean isProvided(TypeElement type) {
        if (provided == null) {
            provided = feature.allTypes().stream()
                    .flatMap(each -> ElementFilter.methodsIn(each.getEnclosedElements()).stream())
                    .filter(this::provides)
                    .map(method -> elementOf(method.getReturnType()))
                    .collect(Collectors.toSet());
        }
        return provided.contains(type);
    }

    /** Whether the type is marked for a framework, and the remaining code injects it or one of its supertypes. */
    private boolean isInjectedItself(TypeElement type) {
        return feature.roles.of(type) == Role.BEAN
                || beans.computeIfAbsent(
                        type,
                        key -> !isLive(type)
                                && !isForcedInert(type)
                                && type.getKind() != ElementKind.ANNOTATION_TYPE
                                && (isMarked(type)
                                        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                                                .anyMatch(this::isMarked))
                                && (isNeeded(type) || isPartOfARecordBean(type)));
    }

    /** A record cannot be given a constructor that a framework prefers, so what it takes must be there. */
    private boolean isPartOfARecordBean(TypeElement type) {
        return feature.allTypes().stream()
                .filter(each -> each.getKind() == ElementKind.RECORD && isMarked(each))
                .filter(this::isNeeded)
                .flatMap(each -> each.getRecordComponents().stream())
                .map(component -> feature.types.asElement(component.asType()))
                .anyMatch(each -> each instanceof TypeElement part
                        && feature.isOfTheProject(part)
                        && feature.hierarchy.realAncestors(type).contains(part));
    }

    private boolean isNeeded(TypeElement type) {
        return feature.hierarchy.realAncestors(type).stream().anyMatch(each -> wiring.needs(type, each));
    }

    private boolean isMarked(Element element) {
        return element.getAnnotationMirrors().stream().anyMatch(Marks::isMark);
    }

    @Override
    public boolean keeps(TypeElement type, Element declaration, AnnotationMirror annotation) {
        if (stubsIn(annotation).findAny().isPresent()) {
            return declaration.equals(type) && registersABean(type, annotation);
        } else if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
            return true;
        }
        // What is not retained at run time is for processors, such as those that register services.
        return Marks.retention(annotation) == RetentionPolicy.RUNTIME
                && isBean(type)
                && (declaration.equals(type) || provides(declaration) || isImplementedByAFramework(type));
    }

    /** An annotation can have a framework make and call the classes that it names. */
    private Stream<TypeElement> stubsIn(Object value) {
        if (value instanceof AnnotationMirror annotation) {
            return annotation.getElementValues().values().stream().flatMap(each -> stubsIn(each.getValue()));
        } else if (value instanceof List<?> list) {
            return list.stream().flatMap(each -> stubsIn(((AnnotationValue) each).getValue()));
        }
        return value instanceof DeclaredType type
                        && type.asElement().getKind().isClass()
                        && type.asElement().getKind() != ElementKind.ENUM
                        && feature.declares(type.asElement())
                ? Stream.of(elementOf(type))
                : Stream.empty();
    }

    /** An injected client or mapper, whose methods' annotations are all the code that it has. */
    private boolean isImplementedByAFramework(TypeElement type) {
        return type.getKind() == ElementKind.INTERFACE
                && feature.allTypes().stream()
                        .noneMatch(each -> each.getKind().isClass()
                                && feature.hierarchy.realAncestors(each).contains(type));
    }

    @Override
    public boolean drops(TypeElement type, DeclaredType supertype) {
        TypeElement parent = elementOf(supertype);
        return detached.computeIfAbsent(type, this::isDetached)
                && !(feature.isOfTheProject(parent) ? wiring.injects(parent) : wiring.needs(type, parent));
    }

    private boolean isDetached(TypeElement type) {
        return type.getKind().isClass()
                ? callback(type, feature.hierarchy.realAncestors(type)).isPresent()
                        && (isBean(type) || isProvided(type))
                : isProvided(type) || (isRepository(type) && !wiring.injects(type));
    }

    /** Returns a library's supertype through which a framework could call a method that is stubbed. */
    private Optional<TypeElement> callback(TypeElement type, Set<TypeElement> supertypes) {
        Set<String> own =
                methodNames(feature.hierarchy.realAncestors(type).stream().filter(feature::isOfTheProject));
        return supertypes.stream()
                .filter(feature::isOfALibrary)
                .filter(each -> !Collections.disjoint(own, methodNames(Stream.of(each))))
                .findFirst();
    }

    /** The same among the supertypes that the stub keeps, or one whose abstract methods it had to implement itself. */
    Optional<TypeElement> calledThrough(TypeElement type) {
        return callback(type, feature.hierarchy.keptAncestors(type))
                .or(() -> feature.hierarchy.unimplemented(type).stream()
                        .map(Hierarchy.Method::owner)
                        .filter(feature::isOfALibrary)
                        .findFirst());
    }

    @Override
    public void review(List<CompilationUnitTree> units) {
        Registrations scanner = new Registrations(feature, this);
        units.forEach(unit -> scanner.scan(unit, null));
    }

    @Override
    public Optional<String> hazard(TypeElement type) {
        if (!type.getKind().isClass() || !(isInjectedItself(type) || isProvided(type)) || isLive(type)) {
            return Optional.empty();
        }
        return calledThrough(type)
                .map(parent -> "stays a " + parent.getSimpleName()
                        + " bean, which the remaining code seems to inject, so a framework may run its empty methods")
                .or(() -> feature.hierarchy.keptAncestors(type).stream()
                        .filter(each -> !each.equals(type) && wiring.couldMistake(type, each))
                        .findFirst()
                        .map(each -> "stays a bean, and may be injected as a " + each.getSimpleName()
                                + " where a working one is meant"));
    }

    private static Set<String> methodNames(Stream<TypeElement> types) {
        return types.flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                .filter(method -> !method.getModifiers().contains(Modifier.PRIVATE))
                .map(method -> method.getSimpleName().toString())
                .filter(name -> !OF_OBJECT.contains(name))
                .collect(Collectors.toSet());
    }

    /** A framework finds such an interface by its supertype alone, and then misses the annotations of the entity. */
    private boolean isRepository(TypeElement type) {
        return Hierarchy.ancestors((DeclaredType) type.asType(), feature.hierarchy::real).values().stream()
                .filter(each -> feature.isOfALibrary(elementOf(each)))
                .flatMap(each -> each.getTypeArguments().stream())
                .anyMatch(argument -> argument.getKind() == TypeKind.DECLARED
                        && feature.isOfTheProject(elementOf(argument))
                        && isMarked(elementOf(argument)));
    }
}
