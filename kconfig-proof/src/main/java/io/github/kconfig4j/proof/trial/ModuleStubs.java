package io.github.kconfig4j.proof.trial;

import io.github.kconfig4j.proof.javac.JavaText;
import io.github.kconfig4j.proof.project.Compiler;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.proof.project.Purpose;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Outcome;
import io.github.kconfig4j.stubs.run.Request;
import io.github.kconfig4j.stubs.survey.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sources that the plugin would generate for each module in one configuration: stubs and constants. */
final class ModuleStubs {
    private static final Outcome NONE = new Outcome(Map.of(), List.of(), List.of());

    private final Catalog catalog;
    private final Point point;
    private final Map<Unit, Outcome> outcomes = new HashMap<>();
    private final Map<Unit, Map<String, String>> constants = new HashMap<>();

    ModuleStubs(Catalog catalog, Point point) {
        this.catalog = catalog;
        this.point = point;
    }

    List<JavaText> of(Unit unit) {
        return texts(unit, "stubs", outcomeOf(unit).sources());
    }

    List<Note> errorsOf(Unit unit) {
        return outcomeOf(unit).notes().stream()
                .filter(each -> each.level() == Note.Level.ERROR)
                .toList();
    }

    List<JavaText> constantsOf(Unit unit) {
        return texts(unit, "constants", constantSources(unit));
    }

    private Map<String, String> constantSources(Unit unit) {
        return constants.computeIfAbsent(
                unit,
                unused -> unit.module.constants().entrySet().stream()
                        .collect(Collectors.toMap(
                                each -> each.getKey().replace('.', '/') + ".java",
                                each -> each.getValue().apply(point))));
    }

    private static List<JavaText> texts(Unit unit, String kind, Map<String, String> byPath) {
        return byPath.entrySet().stream()
                .map(each -> new JavaText(
                        unit.module.sourceHome() + "/(" + kind + ")/" + each.getKey(),
                        List.of(each.getKey().replaceFirst("\\.java$", "").replace('/', '.')),
                        each.getValue()))
                .toList();
    }

    /** Returns a unit, its module's main code, and the units on a class path. */
    List<Unit> unitsOn(Unit unit, List<Dependency> classPath) {
        Set<Unit> units = new LinkedHashSet<>(List.of(unit, catalog.unit(unit.module.name(), false)));
        for (Dependency dependency : classPath) {
            if (dependency instanceof Dependency.Sibling sibling) {
                units.add(catalog.unit(sibling.module(), sibling.tests()));
            }
        }
        return List.copyOf(units);
    }

    private Outcome outcomeOf(Unit unit) {
        Outcome outcome = outcomes.get(unit);
        if (outcome == null) {
            List<Job.Feature> features = parts(unit.module, false)
                    .flatMap(part -> Stream.ofNullable(part.stubs()))
                    .toList();
            outcome = unit.isTests || features.isEmpty()
                    ? NONE
                    : request(unit, features).attempt(catalog.cache);
            outcomes.put(unit, outcome);
        }
        return outcome;
    }

    private Request request(Unit unit, List<Job.Feature> features) {
        ProjectModule module = unit.module;
        List<Dependency> entries = module.classPaths().at(point, Purpose.COMPILE);
        List<Path> classPath = new ArrayList<>();
        Map<String, String> generated = new HashMap<>(constantSources(unit));
        for (Unit other : unitsOn(unit, entries)) {
            if (!other.equals(unit)) {
                classPath.addAll(sourcePath(other));
                outcomeOf(other).sources().forEach(generated::putIfAbsent);
                constantSources(other).forEach(generated::putIfAbsent);
            }
        }
        Build.librariesIn(entries).forEach(library -> classPath.add(library.file()));
        List<ProjectModule> dependents = catalog.modules.stream()
                .filter(other -> !other.name().equals(module.name()) && point.holds(other.built()) && sees(other, unit))
                .toList();
        List<ProjectModule> all =
                Stream.concat(Stream.of(module), dependents.stream()).toList();
        Layout layout = new Layout(
                sourcePath(unit),
                classPath,
                foldersOf(module, true).toList(),
                dependents.stream()
                        .flatMap(other -> Stream.concat(foldersOf(other, true), foldersOf(other, false)))
                        .distinct()
                        .toList(),
                all.stream()
                        .flatMap(other -> parts(other, false))
                        .flatMap(ModuleStubs::codeOf)
                        .toList(),
                all.stream()
                        .flatMap(other -> parts(other, true))
                        .flatMap(ModuleStubs::codeOf)
                        .toList());
        Compiler compiler = unit.compiler();
        return new Request(features, layout, generated, compiler.encoding(), compiler.options(), compiler.home());
    }

    private boolean sees(ProjectModule user, Unit unit) {
        return user.classPaths().widest(Purpose.TEST).stream()
                .anyMatch(each -> each instanceof Dependency.Sibling sibling
                        && sibling.module().equals(unit.module.name())
                        && point.holds(sibling.when()));
    }

    private List<Path> sourcePath(Unit unit) {
        return Stream.concat(
                        parts(unit.module, true).flatMap(part -> unit.foldersOf(part).stream()),
                        unit.compiler().generated().stream())
                .toList();
    }

    private Stream<Path> foldersOf(ProjectModule module, boolean on) {
        return Stream.concat(Stream.of(module.sourceHome()), parts(module, on).flatMap(ModuleStubs::codeOf));
    }

    private static Stream<Path> codeOf(Part part) {
        return Stream.concat(part.code().stream(), part.tests().stream());
    }

    private Stream<Part> parts(ProjectModule module, boolean on) {
        return module.parts().stream().filter(part -> point.holds(part.on()) == on);
    }
}
