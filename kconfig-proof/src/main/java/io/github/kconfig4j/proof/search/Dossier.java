package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.proof.javac.Problem;
import io.github.kconfig4j.proof.javac.Uses;
import io.github.kconfig4j.proof.sources.Provider;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.solver.space.Condition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What is known of one file: its trials, and from them, the configurations that are accounted for. */
final class Dossier {
    final Source source;
    final View view;
    final List<Trial> trials = new ArrayList<>();

    /** The errors whose causes one trial shows. */
    final List<Fault> faults = new ArrayList<>();

    /** The other errors, by their trials. */
    final List<Map.Entry<Trial, Problem>> unexplained = new ArrayList<>();

    /** The lines that javac could not check, for want of a type that only this compilation lacks. */
    final Set<Integer> uncheckedLines = new TreeSet<>();

    /** The sightings of sources, which all files of a unit share. */
    private final Map<String, Set<Sighting>> shared;

    /** What a stub holds depends on who uses it, so only the sightings in this file's own trials count. */
    private final Map<String, Set<Sighting>> stubs = new HashMap<>();

    /** Where two sources declare a type that it has or uses. That is a fault of its own, and no trial tells more. */
    private final Set<Condition> clashes = new LinkedHashSet<>();

    Dossier(Source source, View view, Map<String, Set<Sighting>> shared) {
        this.source = source;
        this.view = view;
        this.shared = shared;
    }

    void add(Circumstances here) {
        Uses uses = here.compiled.usesOf(source);
        List<Condition> found = Stream.concat(
                        source.outline.types().stream(), uses.types().stream().sorted())
                .flatMap(type -> here.clashOf(type).stream())
                .toList();
        if (!found.isEmpty()) {
            clashes.addAll(found);
            return;
        }
        Trial trial = Trial.of(source, here);
        trials.add(trial);
        source.outline.types().forEach(type -> here.sightingOf(type).ifPresent(each -> note(type, each)));
        trial.reliances().forEach(each -> note(each.type(), each.seen()));
        Blame blame = new Blame(source, trial, here);
        faults.addAll(blame.faults);

        blame.unexplained.forEach(problem -> unexplained.add(Map.entry(trial, problem)));
        uncheckedLines.addAll(blame.uncheckedLines);
    }

    private void note(String type, Sighting sighting) {
        (sighting.isStub() ? stubs : shared)
                .computeIfAbsent(type, unused -> new LinkedHashSet<>())
                .add(sighting);
    }

    /** Another configuration may generate other classes. */
    boolean usesGenerated() {
        return trials.stream()
                .flatMap(trial -> trial.uses().types().stream())
                .anyMatch(type -> view.providers(type).stream()
                        .map(Provider::source)
                        .anyMatch(each -> each.isGenerated
                                && !each.unit.module.constants().containsKey(type)));
    }

    /** Returns the configurations in which the file should yet be compiled. */
    Condition open() {
        Condition unknown = Condition.anyOf(Stream.concat(
                        trials.stream().map(this::regionOf),
                        faults.stream().map(fault -> fault.cause().when())))
                .not();
        return source.on
                .and(Condition.anyOf(clashes.stream()).not())
                .and(faults.isEmpty() ? unknown : unknown.or(Condition.anyOf(unseenAbsences())));
    }

    /** Returns where each thing that the file uses is unlike all that its trials have met. A trial tells most where many of these hold. */
    Stream<Condition> novelties() {
        return Stream.concat(trials.stream().flatMap(this::needsOf).map(Condition::not), unseenAbsences());
    }

    /** Returns where the file fares as in a trial. The types vary one by one, so that few trials cover all their combinations. */
    Condition regionOf(Trial trial) {
        return trial.fixed().and(Condition.allOf(needsOf(trial)));
    }

    private Stream<Condition> needsOf(Trial trial) {
        Stream<Condition> types = trial.reliances().stream()
                .map(reliance -> Condition.anyOf(Stream.of(shared, stubs)
                        .flatMap(sightings -> sightings.getOrDefault(reliance.type(), Set.of()).stream())
                        .filter(reliance::isMetBy)
                        .map(Sighting::when)));
        Stream<Condition> packages = trial.packages().stream()
                .map(name -> view.packageHas(name, false)
                        .or(Condition.anyOf(trials.stream()
                                .flatMap(each ->
                                        Stream.ofNullable(each.stubbedPackages().get(name))))));
        return Stream.concat(types, packages);
    }

    /** Of a faulty file too, each type must once be absent, since a second cause may lie wholly where the first does. */
    private Stream<Condition> unseenAbsences() {
        return trials.stream()
                .flatMap(trial -> trial.uses().types().stream().sorted())
                .map(view::there)
                .filter(there -> !there.isConstant()
                        && trials.stream().allMatch(trial -> trial.point().holds(there)))
                .map(Condition::not);
    }
}
