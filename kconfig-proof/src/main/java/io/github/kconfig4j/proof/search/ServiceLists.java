package io.github.kconfig4j.proof.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.proof.project.Purpose;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.proof.sources.Provider;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.proof.trial.Build;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the lines in {@code META-INF/services} that name a class which can be absent. */
record ServiceLists(Catalog catalog, Questions questions, List<Dossier> dossiers) {

    List<Fault> faultsOf(Unit unit) {
        List<Fault> faults = new ArrayList<>();
        for (Part part : unit.module.parts()) {
            for (Path folder : unit.isTests ? part.testResources() : part.resources()) {
                for (Path file : filesIn(folder.resolve("META-INF/services"))) {
                    List<String> lines = SourceFiles.text(file, UTF_8)
                            .replace("\uFEFF", "")
                            .lines()
                            .toList();
                    for (int i = 0; i < lines.size(); i++) {
                        String name = lines.get(i).replaceFirst("#.*", "").strip();
                        check(unit, part, new Location(file.toString(), i + 1, 0), name)
                                .ifPresent(faults::add);
                    }
                }
            }
        }
        return faults;
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + folder + ": " + e, e);
        }
    }

    /** A class that no configuration has may be generated, or come with the application. */
    private Optional<Fault> check(Unit unit, Part part, Location place, String name) {
        View view = catalog.view(unit, unit.isTests ? Purpose.TEST : Purpose.RUN);
        String type = name.replaceFirst("\\$.*", "");
        Condition there = view.there(type);
        if (there.equals(Condition.NEVER) || view.isForeign(type)) {
            return Optional.empty();
        }
        Condition present = unit.module.built().and(part.on());
        Condition real = Condition.anyOf(Stream.concat(
                view.providers(type).stream().map(Provider::real),
                view.libraries(type).map(Dependency::when)));
        Predicate<Build> lacks = build -> !build.point.holds(real)
                && view.providers(type).stream()
                        .noneMatch(each -> build.point.holds(each.stubbed()) && build.stubs(each.source(), type));
        // Of what is used, there is a stub.
        Condition unused = real.or(usersOf(type)).not();
        return Stream.of(there.not(), unused)
                .flatMap(when -> questions.find(List.of(present.and(when)), List.of(place), Stream.empty()).stream()
                        .filter(point -> lacks.test(new Build(catalog, point)))
                        .map(point -> new Fault(
                                unit,
                                place,
                                name + " is missing",
                                part.name(),
                                present,
                                new Cause(Cause.Kind.SERVICE, when, real, view.ownersOf(type)),
                                point,
                                lacks)))
                .findFirst();
    }

    private Condition usersOf(String type) {
        return Condition.anyOf(dossiers.stream()
                .filter(each -> each.trials.stream()
                        .anyMatch(trial -> trial.uses().types().contains(type)))
                .map(each -> each.source.on));
    }
}
