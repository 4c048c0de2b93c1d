package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.javac.JavaText;
import io.github.kconfig4j.proof.javac.Problem;
import io.github.kconfig4j.proof.sources.Provider;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.proof.trial.Compiled;
import io.github.kconfig4j.solver.space.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the faults of a compilation that are no single file's: a class that is declared twice, and stubs that cannot be had. */
record BuildFaults(Compiled compiled) {

    Stream<Fault> all() {
        return Stream.of(duplicates(), refusals(), brokenStubs()).flatMap(each -> each);
    }

    private Unit unit() {
        return compiled.view().unit;
    }

    private Stream<Fault> duplicates() {
        List<Fault> faults = new ArrayList<>();

        for (Source source : compiled.judged()) {
            for (String type : source.outline.types()) {
                for (Provider provider : compiled.providersOf(type)) {
                    Source other = provider.source();
                    boolean isStub = !compiled.point().holds(other.on);
                    if (!other.equals(source)
                            && other.unit.equals(unit())
                            && (isStub || compiled.judged().contains(other))) {
                        duplicate(compiled, source, other, type)
                                .ifPresent(problem -> faults.add(twice(source, other, isStub, type, problem)));
                    }
                }
            }
        }
        return faults.stream();
    }

    /** javac blames the later of the two, and stubs come last. */
    private static Optional<Problem> duplicate(Compiled compiled, Source source, Source other, String type) {
        Stream<String> paths = compiled.point().holds(other.on)
                ? Stream.of(source.file.toString())
                : compiled.stubs().stream()
                        .filter(each -> each.types().contains(type))
                        .map(JavaText::path);
        return paths.flatMap(path -> compiled.problemsIn(path).stream())
                .filter(each ->
                        each.kind() == Problem.Kind.DUPLICATE && each.message().endsWith(" " + type))
                .findFirst();
    }

    private Fault twice(Source source, Source other, boolean isStub, String type, Problem problem) {
        Condition rival = isStub ? other.stubbed : other.on;
        return new Fault(
                unit(),
                new Location(source.file.toString(), isStub ? 0 : problem.line(), 0),
                type + " is also " + (isStub ? "a stub of " : "in ") + other.owner,
                source.owner,
                source.on,
                new Cause(isStub ? Cause.Kind.STUBS : Cause.Kind.DUPLICATE, rival, rival.not(), List.of(other.owner)),
                compiled.point(),
                build -> duplicate(
                                build.compile(unit(), isStub ? List.of(source) : List.of(other, source)),
                                source,
                                other,
                                type)
                        .isPresent());
    }

    /** Where javac fails on the same line, that is the fault. */
    private Stream<Fault> refusals() {
        return compiled.refusals().stream()
                .filter(note -> compiled.problemsIn(note.file()).stream().noneMatch(each -> each.line() == note.line()))
                .map(note -> ofStubs(
                        new Location(note.file(), note.line(), 0),
                        note.message(),
                        again -> again.refusals().stream()
                                .anyMatch(each -> each.message().equals(note.message()))));
    }

    private Stream<Fault> brokenStubs() {
        return compiled.stubs().stream().flatMap(stub -> {
            List<Problem> problems = compiled.problemsIn(stub.path());
            boolean mayBeUnfounded = !compiled.view().isComplete
                    && problems.stream().anyMatch(each -> each.kind() == Problem.Kind.UNRESOLVED);
            return problems.stream()
                    .filter(each -> !mayBeUnfounded && each.kind() != Problem.Kind.DUPLICATE)
                    .limit(1)
                    .flatMap(problem -> compiled.providersOf(stub.types().get(0)).stream()
                            .limit(1)
                            .map(origin -> ofStubs(
                                    Location.of(origin.source().file.toString()),
                                    "its stub does not compile: " + problem.message(),
                                    again -> !again.problemsIn(stub.path()).isEmpty())));
        });
    }

    private Fault ofStubs(Location place, String message, Predicate<Compiled> shows) {
        Condition someStubs = Condition.anyOf(unit().sources.stream().map(each -> each.stubbed));
        return new Fault(
                unit(),
                place,
                message,
                unit().module.name(),
                unit().module.built(),
                new Cause(Cause.Kind.STUBS, someStubs, null, List.of()),
                compiled.point(),
                build -> shows.test(build.compile(unit(), List.of())));
    }
}
