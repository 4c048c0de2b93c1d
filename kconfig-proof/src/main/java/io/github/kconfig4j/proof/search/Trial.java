package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.proof.javac.Uses;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.proof.trial.Compiled;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * One compilation of one file, and all that it rested on. Wherever that is the same, so is the result.
 *
 * @param fixed what must hold in any case
 * @param reliances what it needs of the types that vary
 * @param stubbedPackages the packages that it imported while only stubs had them
 */
record Trial(
        Point point,
        Uses uses,
        List<Dependency.Library> libraries,
        Condition fixed,
        List<Reliance> reliances,
        Map<String, Condition> stubbedPackages,
        List<String> packages) {
    /** Code calls these without naming them. */
    private static final Set<String> IMPLICIT = Set.of("<init>", "iterator", "close");

    static Trial of(Source source, Circumstances here) {
        Compiled compiled = here.compiled;
        View view = compiled.view();
        Point point = compiled.point();
        Uses uses = compiled.usesOf(source);
        Set<String> words = source.outline.words();
        Set<Condition> fixed = new LinkedHashSet<>();
        List<Reliance> reliances = new ArrayList<>();
        for (String type : new TreeSet<>(uses.types())) {
            Optional<Sighting> sighting =
                    here.sightingOf(type).filter(each -> !each.origin().equals(source));
            if (sighting.isPresent()) {
                boolean isWhole = uses.whole().contains(type);
                reliances.add(new Reliance(
                        type,
                        sighting.get(),
                        uses.declarations().getOrDefault(type, Set.of()),
                        name -> isWhole || words.contains(name) || IMPLICIT.contains(name)));
            } else if (!source.outline.types().contains(type)) {
                fixed.add(here.whenAlike(type));
            }
        }
        uses.glimpsed().stream()
                .filter(type -> view.providers(type).size() != 1)
                .sorted()
                .forEach(type -> fixed.add(here.stateOf(type)));
        view.optionalAmong(source.outline, words).stream()
                .filter(type ->
                        !uses.types().contains(type) && !source.outline.types().contains(type))
                .forEach(type -> fixed.add(here.stateOf(type)));
        List<String> packages = new ArrayList<>();
        Map<String, Condition> stubbedPackages = new HashMap<>();
        for (String name : source.outline.wildcards()) {
            Condition real = view.packageHas(name, false);
            Condition stubbed = point.same(view.packageHas(name, true));
            if (uses.problems().stream().anyMatch(problem -> problem.names().contains(name))) {
                fixed.add(point.same(real).and(stubbed));
            } else {
                packages.add(name);
                if (!point.holds(real)) {
                    stubbedPackages.put(name, stubbed);
                }
            }
        }
        return new Trial(
                point,
                uses,
                compiled.libraries(),
                Condition.allOf(fixed.stream()),
                reliances,
                stubbedPackages,
                packages);
    }

    /** Whether javac has checked a line, and found no fault in it. */
    boolean passes(int line) {
        return !uses.blindLines().contains(line) && uses.problems().stream().noneMatch(each -> each.line() == line);
    }
}
