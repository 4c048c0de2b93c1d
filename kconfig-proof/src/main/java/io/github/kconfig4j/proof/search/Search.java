package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.proof.trial.Build;
import io.github.kconfig4j.proof.trial.Compiled;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.solver.space.Space;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compiles configurations until none is left in which a file could fare otherwise than it has. Each trial of a file tells under which
 * conditions its names resolve as they did; the solver then looks for a configuration outside those, for as many files as it can.
 */
public final class Search {
    /** Few files take more trials. Only the time of further ones counts against the limit. */
    private static final int FREE_TRIALS = 8;

    private final Catalog catalog;
    private final Questions questions;
    private final Duration timeout;
    private final Consumer<String> status;
    private final List<Dossier> dossiers = new ArrayList<>();
    private final List<Errand> errands = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Map<Dossier, Long> overtime = new HashMap<>();
    private int configurations;

    /** {@code timeout} is for one question, such as all the combinations that one file needs. */
    public Search(Catalog catalog, Space space, Duration timeout, Consumer<String> status) {
        this.catalog = catalog;
        this.timeout = timeout;
        this.status = status;
        questions = new Questions(space);
        for (Unit unit : catalog.checked()) {
            if (unit.hasCode()) {
                View view = catalog.view(unit);
                Map<String, Set<Sighting>> sightings = new HashMap<>();
                unit.sources.stream()
                        .filter(each -> !each.isGenerated)
                        .forEach(each -> dossiers.add(new Dossier(each, view, sightings)));
                Errand.allOf(view).forEach(errands::add);
            }
        }
    }

    public Findings run() {
        Map<Dossier, Condition> open = new LinkedHashMap<>();
        dossiers.forEach(each -> open.put(each, each.source.on));
        while (round(open)) {
            open.replaceAll((dossier, before) -> dossier.open());
        }
        Set<Location> unresolved = new LinkedHashSet<>();
        for (Dossier dossier : dossiers) {
            faults.addAll(dossier.faults);
            new Comparison(catalog, dossier).judge(faults::add, unresolved::add);
        }
        status.accept("reading the lists of services");
        catalog.checked().forEach(unit -> faults.addAll(new ServiceLists(catalog, questions, dossiers).faultsOf(unit)));
        Set<Location> files = new LinkedHashSet<>(questions.undecided);
        dossiers.stream().filter(each -> !each.trials.isEmpty()).forEach(each -> files.add(placeOf(each)));
        List<Location> usersOfGenerated = dossiers.stream()
                .filter(Dossier::usesGenerated)
                .map(Search::placeOf)
                .toList();
        return new Findings(faults, files, unresolved, questions.undecided, usersOfGenerated, configurations);
    }

    /** Returns false if nothing is left to try. */
    private boolean round(Map<Dossier, Condition> open) {
        status.accept("looking for a configuration that is not yet accounted for");
        open.entrySet()
                .removeIf(each ->
                        !questions.mayHold(each.getValue(), placeOf(each.getKey())) || isOutOfTime(each.getKey()));
        errands.removeIf(each -> !questions.mayHold(each.where(), placeOf(each)));
        // A file's first trial may show the users of its types all that they need.
        boolean hasNew = open.keySet().stream().anyMatch(each -> each.trials.isEmpty());
        Map<Dossier, Condition> due = new LinkedHashMap<>(open);
        due.keySet().removeIf(each -> hasNew && !each.trials.isEmpty());
        Optional<Point> point = questions.find(
                Stream.concat(due.values().stream(), errands.stream().map(Errand::where))
                        .toList(),
                Stream.concat(
                                due.keySet().stream().map(Search::placeOf),
                                errands.stream().map(Search::placeOf))
                        .toList(),
                due.keySet().stream().flatMap(Dossier::novelties));
        if (point.isEmpty()) {
            errands.clear();
            open.keySet().removeAll(due.keySet());
            return !open.isEmpty();
        }
        due.values().removeIf(goal -> !point.get().holds(goal));
        configurations++;
        build(new Build(catalog, point.get()), due.keySet(), open.size());
        return true;
    }

    private void build(Build build, Set<Dossier> due, int open) {
        Map<Unit, List<Dossier>> byUnit = due.stream().collect(Collectors.groupingBy(each -> each.source.unit));
        Map<Unit, List<Errand>> run = errands.stream()
                .filter(each -> build.point.holds(each.where()))
                .collect(Collectors.groupingBy(Errand::unit));
        errands.removeIf(each -> build.point.holds(each.where()));
        for (Unit unit : catalog.checked()) {
            if (byUnit.containsKey(unit) || run.containsKey(unit)) {
                List<Dossier> own = byUnit.getOrDefault(unit, List.of());
                status.accept("compiling configuration " + configurations + " of " + unit.module.name()
                        + "; files yet to prove: " + open);
                long start = System.nanoTime();
                Set<Source> wanted = new HashSet<>();
                own.forEach(each -> wanted.add(each.source));
                run.getOrDefault(unit, List.of()).forEach(each -> wanted.addAll(each.sources()));
                Compiled compiled = build.compile(
                        unit, unit.sources.stream().filter(wanted::contains).toList());
                new BuildFaults(compiled).all().forEach(faults::add);
                Circumstances here = new Circumstances(compiled);
                own.forEach(each -> each.add(here));
                long spent = System.nanoTime() - start;
                own.stream()
                        .filter(each -> each.trials.size() > FREE_TRIALS)
                        .forEach(each -> overtime.merge(each, spent, Long::sum));
            }
        }
    }

    private boolean isOutOfTime(Dossier dossier) {
        boolean isOver = overtime.getOrDefault(dossier, 0L) > TimeUnit.NANOSECONDS.convert(timeout);
        if (isOver) {
            questions.undecided.add(placeOf(dossier));
        }
        return isOver;
    }

    private static Location placeOf(Dossier dossier) {
        return Location.of(dossier.source.file.toString());
    }

    private static Location placeOf(Errand errand) {
        return Location.of(errand.sources().stream()
                .map(each -> each.file)
                .findFirst()
                .orElse(errand.unit().module.sourceHome())
                .toString());
    }
}
