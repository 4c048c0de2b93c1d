package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.solver.space.Space;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Asks the solver, and keeps the places for which time ran out. */
final class Questions {
    final Set<Location> undecided = new LinkedHashSet<>();
    private final Space space;

    Questions(Space space) {
        this.space = space;
    }

    boolean mayHold(Condition condition, Location place) {
        try {
            return space.mayHold(condition);
        } catch (Sat.OutOfTime e) {
            undecided.add(place);
            return false;
        }
    }

    /** Returns a configuration in which some of the goals hold, the earlier ones first, and then some wishes. Each goal has its place. */
    Optional<Point> find(List<Condition> goals, List<Location> places, Stream<Condition> wishes) {
        try {
            return space.find(
                    Condition.anyOf(goals.stream()),
                    Stream.concat(goals.stream(), wishes.filter(space::mayHold)).toList());
        } catch (Sat.OutOfTime e) {
            undecided.addAll(places);
            return Optional.empty();
        }
    }
}
