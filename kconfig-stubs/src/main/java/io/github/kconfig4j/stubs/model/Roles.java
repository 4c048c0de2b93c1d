package io.github.kconfig4j.stubs.model;

import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        return matches(settings.inert(), type)
                ? Role.INERT
                : matches(settings.live(), type) ? Role.LIVE : Role.UNLISTED;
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
            Stream.concat(settings.live().stream(), settings.inert().stream())
                    .filter(name -> feature.allTypes().stream()
                            .noneMatch(
                                    type -> feature.settingsOf(type).equals(settings) && matches(List.of(name), type)))
                    .map(name -> "'" + name
                            + "' is listed as live or inert, but is the full name of no type of this feature")
                    .forEach(message -> errors.add(new Note(Note.Level.ERROR, folder, 0, message)));
        }
        return errors;
    }

    public boolean isLive(TypeElement type) {
        return of(type) == Role.LIVE;
    }

    public boolean isBean(TypeElement type) {
        return of(type) == Role.UNLISTED && guess().isBean(type);
    }

    public boolean provides(Element member) {
        return guess().provides(member);
    }

    public Optional<String> hazard(TypeElement type) {
        return guess().hazard(type);
    }

    /** Whether a declaration in a type, or the type itself, keeps an annotation. */
    public boolean keeps(TypeElement type, Element declaration, AnnotationMirror annotation) {
        return Marks.isOfTheLanguage(annotation)
                || switch (of(type)) {
                    case LIVE -> true;
                    case INERT -> false;
                    case UNLISTED -> guess().keeps(type, declaration, annotation);
                };
    }

    public boolean drops(TypeElement type, DeclaredType supertype) {
        TypeElement parent = Hierarchy.elementOf(supertype);
        return !parent.getModifiers().contains(Modifier.SEALED)
                && feature.hierarchy.realAncestors(parent).stream().anyMatch(feature::isOfALibrary)
                && switch (of(type)) {
                    case LIVE -> false;
                    case INERT -> true;
                    case UNLISTED -> guess().drops(type, supertype);
                };
    }
}
