package io.github.kconfig4j.proof.trial;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.proof.javac.Compiling;
import io.github.kconfig4j.proof.javac.JavaText;
import io.github.kconfig4j.proof.javac.Problem;
import io.github.kconfig4j.proof.javac.Uses;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.proof.sources.Provider;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.stubs.job.Note;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What came of compiling some sources of one unit in one configuration.
 *
 * @param libraries those of its class path
 * @param stubs the unit's own
 * @param refusals the errors of making those
 */
public record Compiled(
        Catalog catalog,
        View view,
        Point point,
        List<Dependency.Library> libraries,
        Set<Source> judged,
        List<JavaText> stubs,
        Compiling.Result result,
        List<Note> refusals) {

    public Uses usesOf(Source source) {
        return requireNonNull(result.uses().get(source.file.toString()));
    }

    public List<Problem> problemsIn(String path) {
        return result.problems().getOrDefault(path, List.of());
    }

    /** Returns the sources of a type that are there, or stubbed. The first is the one that javac took. */
    public List<Provider> providersOf(String type) {
        return view.providers(type).stream()
                .filter(each -> point.holds(each.there()))
                .toList();
    }

    /** Returns when the same libraries have a type, or nothing if none has it here. */
    public Optional<Condition> librariesOf(String type) {
        return Optional.of(Condition.anyOf(libraries.stream()
                        .filter(each -> catalog.jar(each).types().contains(type))
                        .map(Dependency::when)))
                .filter(when -> !when.equals(Condition.NEVER));
    }
}
