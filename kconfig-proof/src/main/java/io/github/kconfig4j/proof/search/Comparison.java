package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.javac.Problem;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.solver.space.Condition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges the errors of a file that no absent type or member explains, by comparing its trials. */
record Comparison(Catalog catalog, Dossier dossier) {

    /** A line that passes in no trial is unresolved, and no fault, if the build may generate what it lacks. */
    void judge(Consumer<Fault> faults, Consumer<Location> unresolved) {
        Source source = dossier.source;
        Map<List<Object>, List<Map.Entry<Trial, Problem>>> byError = dossier.unexplained.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.getValue().line(), each.getValue().message()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Map.Entry<Trial, Problem>> sightings : byError.values()) {
            Trial trial = sightings.get(0).getKey();
            Problem problem = sightings.get(0).getValue();
            Optional<Trial> passing = dossier.trials.stream()
                    .filter(each -> each.passes(problem.line()) && isAsSighted(each, trial))
                    .findFirst();
            if (lacksKotlin(trial) || (passing.isEmpty() && !dossier.view.isComplete && lacksNames(trial))) {
                unresolved.accept(new Location(source.file.toString(), problem.line(), 0));
            } else {
                Condition when = passing.isEmpty()
                        ? Condition.ALWAYS
                        : Condition.anyOf(sightings.stream().map(each -> dossier.regionOf(each.getKey())));
                Map<String, Condition> others =
                        passing.map(each -> differences(each, trial)).orElse(Map.of());
                Cause cause = new Cause(
                        Cause.Kind.OTHER,
                        when,
                        others.isEmpty() ? null : Condition.allOf(others.values().stream()),
                        List.copyOf(others.keySet()));
                faults.accept(Fault.in(source, problem, problem.message(), cause, trial.point()));
            }
        }
        dossier.uncheckedLines.forEach(line -> unresolved.accept(new Location(source.file.toString(), line, 0)));
    }

    /** An erroneous type hides errors on other lines too, such as that of an exception which is not caught. */
    private static boolean isAsSighted(Trial passing, Trial failing) {
        return failing.uses().blindLines().containsAll(passing.uses().blindLines());
    }

    /** A Kotlin class may be the alternative to a Java one. */
    private boolean lacksKotlin(Trial trial) {
        return !dossier.view.isComplete
                && trial.uses().problems().stream()
                        .flatMap(problem -> problem.names().stream())
                        .flatMap(name -> Stream.of(name.split("\\.", -1)))
                        .flatMap(word -> dossier.source.outline.packages().stream()
                                .map(home -> home.isEmpty() ? word : home + "." + word))
                        .anyMatch(dossier.view::isForeign);
    }

    private static boolean lacksNames(Trial trial) {
        return trial.uses().restsOnErrors()
                || trial.uses().problems().stream().anyMatch(each -> each.kind() == Problem.Kind.UNRESOLVED);
    }

    /** Returns the alternatives and the versions of libraries that served one trial and not the other, each with its condition. */
    private Map<String, Condition> differences(Trial passing, Trial failing) {
        Map<String, Condition> found = new LinkedHashMap<>();
        passing.reliances().stream()
                .filter(need -> !need.seen().isStub()
                        && failing.reliances().stream()
                                .anyMatch(each -> each.type().equals(need.type()) && !need.isMetBy(each.seen())))
                .forEach(need ->
                        found.put(need.seen().origin().owner, need.seen().origin().on));
        passing.libraries().stream()
                .filter(library -> failing.libraries().stream()
                                .noneMatch(each -> each.file().equals(library.file()))
                        && passing.uses().types().stream()
                                .anyMatch(catalog.jar(library).types()::contains))
                .forEach(library -> found.put(String.valueOf(library.file().getFileName()), library.when()));
        return found;
    }
}
