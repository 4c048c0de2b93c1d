package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.proof.javac.Declaration;
import io.github.kconfig4j.proof.sources.Provider;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.proof.trial.Compiled;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out under which conditions types are as they were in one compilation. */
final class Circumstances {
    final Compiled compiled;
    private final View view;
    private final Point point;
    private final Map<String, Condition> states = new HashMap<>();
    private final Map<String, Condition> sameSources = new HashMap<>();
    private final Map<Source, List<String>> absentInSignatures = new HashMap<>();

    Circumstances(Compiled compiled) {
        this.compiled = compiled;
        view = compiled.view();
        point = compiled.point();
    }

    /** Returns when a type comes from the same source, stub or library, or from none. */
    Condition stateOf(String type) {
        return states.computeIfAbsent(type, unused -> {
            int last = providerOf(type).map(this::rankOf).orElse(Integer.MAX_VALUE);
            Condition sources = Condition.allOf(view.providers(type).stream()
                    .filter(each -> rankOf(each) <= last)
                    .flatMap(each -> Stream.of(each.real(), each.stubbed()))
                    .map(point::same));
            return !compiled.providersOf(type).isEmpty()
                    ? sources
                    : sources.and(compiled.librariesOf(type).orElseGet(() -> point.same(view.there(type))));
        });
    }

    /** A source hides those of all later units. */
    private int rankOf(Provider provider) {
        return view.units.indexOf(provider.source().unit);
    }

    /** Returns when, besides, its signatures mean the same. A type that came could hide another, or be one that a stub left out. */
    Condition whenAlike(String type) {
        return sameSources.computeIfAbsent(
                type,
                unused -> stateOf(type)
                        .and(Condition.allOf(providerOf(type).stream()
                                .flatMap(each -> point.holds(each.real())
                                        ? absentIn(each.source()).stream()
                                        : optionalIn(each.source()))
                                .map(other -> point.same(view.there(other))))));
    }

    Optional<Provider> providerOf(String type) {
        return compiled.providersOf(type).stream().findFirst();
    }

    private Stream<String> optionalIn(Source source) {
        return view.optionalAmong(source.outline, source.outline.signatureWords()).stream();
    }

    /** Returns the absent types that a source's signatures may name. */
    List<String> absentIn(Source source) {
        return absentInSignatures.computeIfAbsent(
                source, unused -> optionalIn(source).filter(this::isAbsent).toList());
    }

    boolean isAbsent(String type) {
        return compiled.providersOf(type).isEmpty()
                && compiled.librariesOf(type).isEmpty();
    }

    /** Returns nothing for a type that is one text wherever it is there. */
    Optional<Sighting> sightingOf(String type) {
        Set<Declaration> shape = compiled.result().shapes().get(type);
        return shape == null
                ? Optional.empty()
                : providerOf(type)
                        .map(each -> new Sighting(whenAlike(type), each.source(), !point.holds(each.real()), shape));
    }

    /** Returns when two sources of a type are in one compilation, if they are here. javac then takes either. */
    Optional<Condition> clashOf(String type) {
        List<Provider> real = view.varying.contains(type)
                ? compiled.providersOf(type).stream()
                        .filter(each -> point.holds(each.real()) && !each.source().isGenerated)
                        .toList()
                : List.of();
        return real.size() > 1 && real.get(0).source().unit.equals(real.get(1).source().unit)
                ? Optional.of(real.get(0).real().and(real.get(1).real()))
                : Optional.empty();
    }
}
