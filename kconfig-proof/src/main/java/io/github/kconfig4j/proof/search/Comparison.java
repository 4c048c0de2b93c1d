package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.javac.Problem;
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
record Comparison(Dossier dossier) {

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
                List<Source> others = passing.stream()
                        .flatMap(each -> differences(each, trial))
                        .toList();
                Cause cause = new Cause(
                        Cause.Kind.OTHER,
                        when,
                        others.isEmpty()
                                ? null
                                : Condition.allOf(others.stream().map(each -> each.on)),
                        others.stream().map(each -> each.owner).distinct().toList());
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

    /** Returns the sources that served a trial that passed, where another had forms of their types that do not. */
    private static Stream<Source> differences(Trial passing, Trial failing) {
        return passing.reliances().stream()
                .filter(need -> !need.seen().isStub()
                        && failing.reliances().stream()
                                .anyMatch(each -> each.type().equals(need.type()) && !need.isMetBy(each.seen())))
                .map(need -> need.seen().origin());
    }
}
