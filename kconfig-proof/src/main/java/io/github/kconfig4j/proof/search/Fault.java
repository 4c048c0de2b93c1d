package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.javac.Problem;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.proof.trial.Build;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import java.util.List;
import java.util.function.Predicate;

/**
 * An error that a real compilation has shown.
 *
 * @param owner whose the file is
 * @param present when the file is part of the build
 * @param point the configuration that showed it
 * @param shows tries another configuration, in which the file is present
 */
public record Fault(
        Unit unit,
        Location place,
        String message,
        String owner,
        Condition present,
        Cause cause,
        Point point,
        Predicate<Build> shows) {

    /** An error of javac. */
    static Fault in(Source source, Problem problem, String message, Cause cause, Point point) {
        return new Fault(
                source.unit,
                new Location(source.file.toString(), problem.line(), problem.column()),
                message,
                source.owner,
                source.on,
                cause,
                point,
                build -> build.compile(source.unit, List.of(source)).problemsIn(source.file.toString()).stream()
                        .anyMatch(each -> each.line() == problem.line()));
    }

    public Condition where() {
        return present.and(cause.when());
    }
}
