package io.github.kconfig4j.stubs.model;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.stubs.job.Place;
import io.github.kconfig4j.stubs.survey.TextNames;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Which declarations of the features the stubs keep, and for which line of the remaining code. */
public final class Selection {
    private static final Pattern ACCESSOR = Pattern.compile("(?:get|set|is)(.+)");

    private final FeatureSources feature;
    private final Map<Element, Place> needed = new HashMap<>();
    private final Map<String, Place> wordsOfTags = new HashMap<>();
    private final Map<TypeElement, Place> placesOfTypes = new HashMap<>();
    private Uses uses = new Uses();

    /** The use that is to blame for what is needed next. */
    private Place cause = new Place("", 0);

    Selection(FeatureSources feature) {
        this.feature = feature;
    }

    /** Starts with what the remaining code uses, what the features list, and what is taken for a bean. */
    public void start(Uses found) {
        uses = found;
        uses.declarations.forEach((declaration, place) -> {
            if (feature.isOnlyUsed(declaration)) {
                need(declaration, place);
            }
        });
        for (TypeElement type : feature.allTypes()) {
            boolean isListed = feature.isOnlyUsed(type)
                    && feature.roles.of(type) != Role.UNLISTED
                    && !type.getModifiers().contains(Modifier.PRIVATE);
            if (isListed || feature.roles.isBean(type)) {
                need(type, feature.placeOf(type));
                feature.membersOf(type).stream()
                        .filter(feature.roles::provides)
                        .forEach(each -> need(each, feature.placeOf(type)));
            }
        }
    }

    /** Grows while the stubs written so far ask for more. */
    int size() {
        return needed.size() + wordsOfTags.size();
    }

    /** Where all that is public is stubbed, what is package-private counts if its package names it. */
    boolean keeps(Element element) {
        if (needed.containsKey(element) || (feature.declares(element) && feature.isOnlyUsed(element))) {
            return needed.containsKey(element);
        }
        Element named =
                element.getKind() == ElementKind.CONSTRUCTOR ? requireNonNull(element.getEnclosingElement()) : element;
        return FeatureSources.isOpen(element)
                || (!element.getModifiers().contains(Modifier.PRIVATE)
                        && feature.declares(element)
                        && feature.remaining.namesIn(
                                feature.elements.getPackageOf(element).getQualifiedName(), named.getSimpleName()));
    }

    /** Whether a stub must declare a method that only a supertype which it has dropped gave it. */
    boolean misses(TypeElement type, Element method) {
        String name = method.getSimpleName().toString();
        return feature.isOnlyUsed(type)
                ? uses.inherited.contains(name) || unresolvedUse(type, method).isPresent()
                : feature.remaining.names(name);
    }

    /** Returns the use for which a declaration is kept. One that is kept for being public has the place of its file's type. */
    Place causeOf(Element declaration) {
        return Objects.requireNonNullElseGet(
                needed.get(declaration),
                () -> placesOfTypes.computeIfAbsent(FeatureSources.outermost(declaration), feature::placeOf));
    }

    /** Tells which declaration is written next, so that what it needs can be traced to a use. */
    public void turnTo(Element declaration) {
        cause = causeOf(declaration);
    }

    public void need(Element declaration) {
        need(declaration, cause);
    }

    private void need(Element declaration, Place place) {
        if (feature.declares(declaration)) {
            for (Element each = declaration;
                    !(each instanceof PackageElement);
                    each = requireNonNull(each.getEnclosingElement())) {
                needed.putIfAbsent(each, place);
            }
        }
    }

    /** The code of a {@code @stub} tag is not resolved, so its words count. */
    public void needWordsOf(String code) {
        Set<String> words = TextNames.wordsIn(code);
        words.forEach(word -> wordsOfTags.putIfAbsent(word, cause));
        feature.topLevelTypes().stream()
                .filter(type -> feature.isOnlyUsed(type)
                        && words.contains(type.getSimpleName().toString()))
                .forEach(this::need);
    }

    /** Adds the members that no name of the remaining code resolves to, but that the types kept so far must have. */
    public void complete() {
        if (feature.topLevelTypes().stream().noneMatch(feature::isOnlyUsed)) {
            return;
        }
        for (TypeElement type : feature.allTypes()) {
            if (keeps(type)) {
                for (Element member : feature.isOnlyUsed(type) ? feature.membersOf(type) : List.<Element>of()) {
                    if (!keeps(member)) {
                        (belongsTo(type, member) ? Optional.of(causeOf(type)) : unresolvedUse(type, member))
                                .ifPresent(place -> need(member, place));
                    }
                }
                needOverrides(type, causeOf(type));
            }
        }
        uses.subtypes.forEach(this::needOverrides);
    }

    /** Whether the stub would not be the same kind of thing without the member. */
    private boolean belongsTo(TypeElement type, Element member) {
        if (member instanceof TypeElement) {
            return false;
        } else if (feature.roles.holdsData(type) && feature.data.includes(member)) {
            return true;
        }
        List<? extends Element> parameters =
                member instanceof ExecutableElement method ? method.getParameters() : List.of();
        return !member.getModifiers().contains(Modifier.PRIVATE)
                && (feature.stubTag(member).isPresent()
                        || switch (member.getKind()) {
                            case ENUM_CONSTANT -> true;
                            // Whoever finds a listed type by its name makes it with this one.
                            case CONSTRUCTOR -> parameters.isEmpty() && feature.roles.of(type) != Role.UNLISTED;
                            // Without its own accessor, a record would give away what the real one may hide.
                            case METHOD ->
                                type.getKind() == ElementKind.ANNOTATION_TYPE
                                        || type.getRecordComponents().stream()
                                                .anyMatch(each -> member.equals(each.getAccessor()))
                                        || (FeatureSources.isOpen(member)
                                                && !member.getModifiers().contains(Modifier.STATIC)
                                                && feature.hierarchy.hasOutline(type));
                            default -> false;
                        });
    }

    private Optional<Place> unresolvedUse(TypeElement type, Element member) {
        if (member.getModifiers().contains(Modifier.PRIVATE)) {
            return Optional.empty();
        }
        boolean isConstructor = member.getKind() == ElementKind.CONSTRUCTOR;
        String name = (isConstructor ? type : member).getSimpleName().toString();
        Matcher accessor = ACCESSOR.matcher(name);
        boolean isOfInstances = !isConstructor && !member.getModifiers().contains(Modifier.STATIC);
        return Stream.of(
                        uses.names.get(name),
                        wordsOfTags.get(name),
                        isOfInstances ? uses.instanceNames.get(name) : null,
                        accessor.matches()
                                ? uses.properties.get(accessor.group(1).toLowerCase(Locale.ROOT))
                                : null,
                        isTheOneAbstractMethod(type, member) ? uses.unknownLambda : null)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private boolean isTheOneAbstractMethod(TypeElement type, Element member) {
        return member.getModifiers().contains(Modifier.ABSTRACT)
                && type.getKind() == ElementKind.INTERFACE
                && feature.hierarchy.abstractMethods(type).size() == 1;
    }

    /** A call through a supertype reaches the method that overrides, and a remaining override needs what it overrides. */
    private void needOverrides(TypeElement type, Place place) {
        Map<Name, List<ExecutableElement>> byName = feature.hierarchy.keptAncestors(type).stream()
                .flatMap(each -> ElementFilter.methodsIn(feature.membersOf(each)).stream())
                .collect(Collectors.groupingBy(Element::getSimpleName));
        for (List<ExecutableElement> namesakes : byName.values()) {
            for (ExecutableElement method : namesakes) {
                if (feature.declares(method)
                        && feature.isOnlyUsed(method)
                        && !keeps(method)
                        && namesakes.stream()
                                .anyMatch(other -> feature.declares(other)
                                        ? keeps(other) && feature.elements.overrides(method, other, type)
                                        : feature.elements.overrides(method, other, type)
                                                || feature.elements.overrides(other, method, type))) {
                    need(method, place);
                }
            }
        }
    }
}
