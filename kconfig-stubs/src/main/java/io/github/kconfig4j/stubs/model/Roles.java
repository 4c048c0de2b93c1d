package io.github.kconfig4j.stubs.model;

import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Decides which annotations and supertypes a stub keeps, by the list that names its type. */
public final class Roles {
    private final FeatureSources feature;
    private final Supplier<Guess> maker;
    private final Map<TypeElement, Role> roles = new HashMap<>();
    private @Nullable Guess guess;

    Roles(FeatureSources feature, Supplier<Guess> maker) {
        this.feature = feature;
        this.maker = maker;
    }

    public Guess guess() {
        if (guess == null) {
            guess = maker.get();
        }
        return guess;
    }

    public Role of(TypeElement type) {
        return roles.computeIfAbsent(type, this::find);
    }

    private Role find(TypeElement type) {
        Job.Feature settings = feature.settingsOf(type);
        Role role = firstList(settings, list -> names(list, type))
                .or(() -> firstList(settings, list -> matches(list, type)))
                .orElse(Role.UNLISTED);
        // As released, a pattern in <inert> beats even a full name in <live>.
        return role == Role.LIVE && !settings.onlyUsed() && matches(settings.inert(), type) ? Role.INERT : role;
    }

    private static Optional<Role> firstList(Job.Feature settings, Predicate<List<String>> hasType) {
        return Stream.of(
                        Map.entry(Role.INERT, settings.inert()),
                        Map.entry(Role.BEAN, settings.beans()),
                        Map.entry(Role.LIVE, settings.live()))
                .filter(each -> hasType.test(each.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    boolean isListedByName(TypeElement type) {
        return firstList(feature.settingsOf(type), list -> names(list, type)).isPresent();
    }

    private static boolean names(List<String> list, TypeElement type) {
        return list.stream().anyMatch(name -> type.getQualifiedName().contentEquals(name.strip()));
    }

    private static boolean matches(List<String> patterns, TypeElement type) {
        return patterns.stream()
                .anyMatch(pattern -> type.getQualifiedName()
                        .toString()
                        .matches(Pattern.quote(pattern.strip()).replace("*", "\\E.*\\Q")));
    }

    public List<Note> unmatchedNames(List<Job.Feature> features) {
        List<Note> errors = new ArrayList<>();
        for (Job.Feature settings : features) {
            String folder = settings.folders().stream().findFirst().orElse("");
            Stream.of(settings.live(), settings.beans(), settings.inert())
                    .flatMap(List::stream)
                    .filter(name -> feature.allTypes().stream()
                            .noneMatch(
                                    type -> feature.settingsOf(type).equals(settings) && matches(List.of(name), type)))
                    .map(
                            name -> "'" + name
                                    + "' is listed in <live>, <beans> or <inert>, but is the full name of no type of this feature")
                    .forEach(message -> errors.add(new Note(Note.Level.ERROR, folder, 0, message)));
        }
        return errors;
    }

    public boolean isLive(TypeElement type) {
        return of(type) == Role.LIVE;
    }

    /** Whether the stub has the real type's fields, and stores and fetches them. */
    public boolean holdsData(TypeElement type) {
        return isLive(type) && feature.isOnlyUsed(type);
    }

    private boolean isGuessed(TypeElement type) {
        return of(type) == Role.UNLISTED && !feature.isOnlyUsed(type);
    }

    public boolean isBean(TypeElement type) {
        return of(type) == Role.BEAN || (isGuessed(type) && guess().isBean(type));
    }

    public boolean provides(Element member) {
        return !feature.isOnlyUsed(member) && guess().provides(member);
    }

    public Optional<String> hazard(TypeElement type) {
        return isGuessed(type) ? guess().hazard(type) : Optional.empty();
    }

    /** Whether a declaration in a type, or the type itself, keeps an annotation. */
    public boolean keeps(TypeElement type, Element declaration, AnnotationMirror annotation) {
        // What does not last until run time is for processors, such as those that register services.
        return Marks.isOfTheLanguage(annotation)
                || switch (of(type)) {
                    case LIVE -> true;
                    case BEAN -> declaration.equals(type) && Marks.isMark(annotation);
                    case INERT -> false;
                    case UNLISTED ->
                        isGuessed(type) ? guess().keeps(type, declaration, annotation) : isForTheProject(annotation);
                };
    }

    /** Nobody can read an annotation of the feature unless its type is there for another reason. */
    private boolean isForTheProject(AnnotationMirror annotation) {
        Element kind = annotation.getAnnotationType().asElement();
        return Marks.isMark(annotation)
                && !feature.exposure.isOfALibrary(annotation)
                && (!feature.declares(kind) || feature.isKept(kind));
    }

    public boolean drops(TypeElement type, DeclaredType supertype) {
        TypeElement parent = Hierarchy.elementOf(supertype);
        return !parent.getModifiers().contains(Modifier.SEALED)
                && switch (of(type)) {
                    case LIVE -> false;
                    case BEAN -> feature.exposure.librarySupertype(parent).isPresent();
                    case INERT ->
                        feature.isOnlyUsed(type)
                                ? feature.exposure.leadsToALibrary(parent)
                                : feature.exposure.librarySupertype(parent).isPresent();
                    case UNLISTED ->
                        isGuessed(type)
                                && feature.hierarchy.realAncestors(parent).stream()
                                        .anyMatch(feature::isOfALibrary)
                                && guess().drops(type, supertype);
                };
    }
}
