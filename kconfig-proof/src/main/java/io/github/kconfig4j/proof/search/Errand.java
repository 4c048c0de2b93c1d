package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.proof.sources.Provider;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.solver.space.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A configuration that must be built once, since what it may show is in no file's trials: stubs, or a class that two sources declare. */
record Errand(Unit unit, Condition where, List<Source> sources) {

    static Stream<Errand> allOf(View view) {
        Unit unit = view.unit;
        Stream<Errand> stubs = unit.sources.stream()
                .map(source -> source.stubbed)
                .distinct()
                .map(where -> new Errand(unit, where, List.of()));
        List<Errand> pairs = new ArrayList<>();
        for (String type : new TreeSet<>(view.varying)) {
            List<Source> rivals = view.providers(type).stream()
                    .map(Provider::source)
                    .filter(each -> each.unit.equals(unit) && !each.isGenerated)
                    .toList();
            for (int i = 0; i < rivals.size(); i++) {
                Source one = rivals.get(i);
                for (Source other : rivals.subList(i + 1, rivals.size())) {
                    pairs.add(new Errand(unit, one.on.and(other.on), List.of(one, other)));
                    pairs.add(new Errand(unit, one.on.and(other.stubbed), List.of(one)));
                    pairs.add(new Errand(unit, one.stubbed.and(other.on), List.of(other)));
                }
            }
        }
        return Stream.concat(pairs.stream(), stubs);
    }
}
