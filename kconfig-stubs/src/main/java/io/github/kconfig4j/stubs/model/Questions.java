package io.github.kconfig4j.stubs.model;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Asks the user which list a type belongs in, and says where a list cannot do what it promises. */
public final class Questions {
    private static final int REASONS_SHOWN = 4;

    private Questions() {}

    /** Whether there could be a question to a feature that stubs all that is public. {@code trial} stubs only what is used. */
    public static boolean mayArise(FeatureSources trial) {
        return trial.allTypes().stream()
                .anyMatch(type -> !trial.settingsOf(type).onlyUsed() && isOpen(trial, type));
    }

    private static boolean isOpen(FeatureSources feature, TypeElement type) {
        return feature.roles.of(type) == Role.UNLISTED
                && !feature.exposure.reasons(type).isEmpty();
    }

    /** Both have written their stubs: {@code real} as its features say, and {@code trial} as if each stubbed only what is used. */
    public static List<Note> ask(FeatureSources real, FeatureSources trial) {
        List<Note> notes = new ArrayList<>();
        for (TypeElement type : real.allTypes()) {
            FeatureSources judge = real.isOnlyUsed(type) ? real : trial;
            if (!real.isKept(type)) {
                unnamedBean(real, type).ifPresent(notes::add);
            } else if (judge.isKept(type) && isOpen(judge, type)) {
                notes.add(question(real, judge, type));
            } else {
                brokenPromise(real, type).ifPresent(notes::add);
            }
        }
        notes.sort(Comparator.comparing(Note::file).thenComparing(Note::line));
        return notes;
    }

    private static Note question(FeatureSources real, FeatureSources judge, TypeElement type) {
        List<String> reasons = judge.exposure.reasons(type);
        String what = String.join(", ", reasons.subList(0, Math.min(REASONS_SHOWN, reasons.size())))
                + (reasons.size() > REASONS_SHOWN ? " and more" : "");
        Place place = judge.selection.causeOf(type);
        if (!real.isOnlyUsed(type)) {
            return place.note(
                    Note.Level.WARNING,
                    type.getSimpleName() + " has " + what + " and is in no list, so by a guess its stub "
                            + real.choices.get(type)
                            + ". Say what is right in its <feature>:\n  "
                            + String.join(" or ", entry("live", type), entry("beans", type), entry("inert", type)));
        }
        return place.note(
                Note.Level.ERROR,
                "this needs a stub of " + type.getSimpleName() + ", which has " + what
                        + ". Add one of these to its <feature>:"
                        + "\n  " + entry("live", type)
                        + "    <!-- keeps all annotations and supertypes: data, or a client -->"
                        + "\n  " + entry("beans", type)
                        + (isAbstract(type)
                                ? "  <!-- only with a class that implements it -->"
                                : "  <!-- can be injected, and no framework calls it -->")
                        + "\n  " + entry("inert", type) + "  <!-- drops them all -->");
    }

    private static String entry(String list, TypeElement type) {
        return "<" + list + "><type>" + type.getQualifiedName() + "</type></" + list + ">";
    }

    private static Optional<Note> brokenPromise(FeatureSources feature, TypeElement type) {
        Role role = feature.roles.of(type);
        if (role == Role.BEAN && isAbstract(type) && feature.roles.isListedByName(type) && !hasBean(feature, type)) {
            return Optional.of(feature.placeOf(type)
                    .note(
                            Note.Level.ERROR,
                            type.getSimpleName()
                                    + " is listed in <beans>, but its stub could not be injected, since only a class that is not abstract can be a bean;"
                                    + " list a class that implements it, or list it in <live> if a framework does"));
        } else if (role == Role.LIVE) {
            return feature.exposure
                    .annotationOn(type)
                    .filter(any -> feature.settingsOf(type).failing() != null
                            && type.getKind() != ElementKind.ENUM
                            && type.getKind().isClass())
                    .map(
                            annotation -> feature.placeOf(type)
                                    .note(
                                            Note.Level.WARNING,
                                            "the stub of " + type.getSimpleName() + " keeps " + annotation
                                                    + ", so a framework may make one, but a constructor without a @stub tag throws; put data into a feature that is not <failing>"));
        } else if (isAbstract(type) && type.getKind().isClass()) {
            return Optional.empty();
        }
        Optional<String> handle = feature.exposure.annotatedSupertype(type, role == Role.BEAN);
        if (role != Role.UNLISTED) {
            handle = handle.or(
                    () -> feature.exposure.librarySupertype(type).map(each -> "the supertype " + each.getSimpleName()));
        }
        String remedy = feature.isOnlyUsed(type) || role == Role.BEAN
                ? "; if that is meant, list it in <live>"
                : "; with <stubs>used</stubs> it is left out if nothing uses it, and <inert> drops that supertype";
        return handle.map(text -> feature.placeOf(type)
                .note(
                        Note.Level.WARNING,
                        "the stub of " + type.getSimpleName() + " keeps " + text
                                + ", by which a framework may find and run it" + remedy));
    }

    private static boolean hasBean(FeatureSources feature, TypeElement type) {
        return feature.allTypes().stream()
                .anyMatch(each -> !isAbstract(each)
                        && (feature.roles.isBean(each) || feature.roles.isLive(each))
                        && feature.hierarchy.keptAncestors(each).contains(type));
    }

    /** No name tells whether a class is injected by its interface, so the user must. */
    private static Optional<Note> unnamedBean(FeatureSources feature, TypeElement type) {
        if (!feature.isOnlyUsed(type)
                || isAbstract(type)
                || feature.exposure.annotationOn(type).isEmpty()) {
            return Optional.empty();
        }
        return feature.hierarchy.realAncestors(type).stream()
                .filter(each -> isAbstract(each)
                        && (feature.declares(each) ? feature.isKept(each) : feature.isOfTheProject(each)))
                .findFirst()
                .map(port -> feature.placeOf(type)
                        .note(
                                Note.Level.INFO,
                                type.getSimpleName()
                                        + " gets no stub, since nothing names it; if the remaining code needs it as its "
                                        + port.getSimpleName() + ", add " + entry("beans", type)));
    }

    private static boolean isAbstract(TypeElement type) {
        return type.getModifiers().contains(Modifier.ABSTRACT);
    }
}
