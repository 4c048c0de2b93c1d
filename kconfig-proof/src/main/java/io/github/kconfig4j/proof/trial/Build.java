package io.github.kconfig4j.proof.trial;

import io.github.kconfig4j.proof.javac.Compiling;
import io.github.kconfig4j.proof.javac.JavaText;
import io.github.kconfig4j.proof.project.Compiler;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.project.Processors;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.run.OtherJdk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The build of one configuration, as far as it is asked for. */
public final class Build {
    public final Point point;
    private final Catalog catalog;
    private final ModuleStubs stubs;

    public Build(Catalog catalog, Point point) {
        this.catalog = catalog;
        this.point = point;
        stubs = new ModuleStubs(catalog, point);
    }

    /** Whether the stubs of a source's module have a type. */
    public boolean stubs(Source source, String type) {
        return stubs.of(source.unit).stream().anyMatch(stub -> stub.types().contains(type));
    }

    /** Compiles some of a unit's sources, all of which must be on, together with its stubs. */
    public Compiled compile(Unit unit, Collection<Source> wanted) {
        List<Note> refusals = stubs.errorsOf(unit);
        Set<String> refused = refusals.stream().map(Note::file).collect(Collectors.toSet());
        List<JavaText> own = stubs.of(unit);
        Set<String> stubbed =
                own.stream().flatMap(each -> each.types().stream()).collect(Collectors.toSet());
        // An error of the stubs may only explain one of javac's, and javac sees a class twice only if it is given both.
        Set<Source> judged = new LinkedHashSet<>(wanted);
        unit.sources.stream()
                .filter(each -> !each.isGenerated && point.holds(each.on))
                .filter(each -> refused.contains(each.file.toString())
                        || each.outline.types().stream().anyMatch(stubbed::contains))
                .forEach(judged::add);
        View view = catalog.view(unit);
        List<Dependency> classPath = unit.module.classPaths().at(point, unit.purpose());
        List<Dependency.Library> libraries = librariesIn(classPath).toList();
        Compiling.Result result = judged.isEmpty() && own.isEmpty()
                ? new Compiling.Result(Map.of(), Map.of(), Map.of())
                : run(view, judged, classPath);
        return new Compiled(catalog, view, point, libraries, judged, own, result, refusals);
    }

    static Stream<Dependency.Library> librariesIn(List<Dependency> classPath) {
        return classPath.stream().filter(Dependency.Library.class::isInstance).map(Dependency.Library.class::cast);
    }

    private Compiling.Result run(View view, Set<Source> judged, List<Dependency> classPath) {
        Unit unit = view.unit;
        List<JavaText> given = new ArrayList<>(stubs.of(unit));
        List<JavaText> onDemand = new ArrayList<>();
        Set<String> declared = new HashSet<>();
        judged.forEach(source -> declared.addAll(source.outline.types()));
        Optional<Path> lombok = Optional.empty();
        for (Unit seen : stubs.unitsOn(unit, classPath)) {
            onDemand.addAll(seen.isTests ? List.of() : stubs.constantsOf(seen));
            for (Source source : seen.sources) {
                if (point.holds(source.on)) {
                    boolean needsLombok = source.outline.usesLombok();
                    lombok = needsLombok ? lombok.or(() -> lombokOf(seen)) : lombok;
                    // Lombok adds members only to the files that javac is given.
                    if (!judged.contains(source)) {
                        (declared.addAll(source.outline.types()) && needsLombok ? given : onDemand)
                                .add(source.skeleton());
                    }
                }
            }
            onDemand.addAll(stubs.of(seen));
        }
        Compiler compiler = unit.compiler();
        try {
            Compiling compiling = new Compiling(
                    judged.stream().map(each -> each.file.toString()).toList(),
                    given,
                    onDemand,
                    // A module that only uses another's classes has no Lombok of its own.
                    Stream.concat(librariesIn(classPath).map(Dependency.Library::file), lombok.stream())
                            .map(Path::toString)
                            .toList(),
                    view.varying,
                    compiler.encoding().name(),
                    OtherJdk.options(compiler.options(), compiler.home()),
                    lombok.map(Path::toString).orElse(null));
            return OtherJdk.run(compiling, compiler.home(), catalog.cache);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot compile " + unit.module.name() + ": " + e.getMessage(), e);
        }
    }

    private Optional<Path> lombokOf(Unit unit) {
        Processors processors = unit.compiler().processors();
        return librariesIn(unit.module.classPaths().at(point, unit.purpose()))
                .filter(each -> catalog.jar(each).isLombok())
                .map(Dependency.Library::file)
                .findFirst()
                .flatMap(jar -> processors.searchesClassPath() ? Optional.of(jar) : processors.lombok());
    }
}
