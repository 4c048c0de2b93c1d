package io.github.kconfig4j.proof.report;

import io.github.kconfig4j.proof.search.Cause;
import io.github.kconfig4j.proof.search.Fault;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.proof.sources.Unit;
import io.github.kconfig4j.proof.trial.Build;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.solver.space.Space;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Groups faults by their causes, and finds for each group the least configuration that shows it. */
public record Grouping(Catalog catalog, Space space, Remedies remedies, Consumer<String> status) {

    /** Those come first that stop a build soonest. */
    public List<Group> of(List<Fault> faults) {
        Map<List<Object>, Map<List<Object>, Fault>> byCause = new LinkedHashMap<>();
        List<Unit> units = catalog.checked();
        faults.stream()
                .sorted(Comparator.comparing((Fault each) -> each.cause().kind() == Cause.Kind.SERVICE)
                        .thenComparing(each -> units.indexOf(each.unit()))
                        .thenComparing(each -> each.place().file())
                        .thenComparing(each -> each.place().line()))
                .forEach(fault -> byCause.computeIfAbsent(keyOf(fault), unused -> new LinkedHashMap<>())
                        .putIfAbsent(List.of(fault.place().file(), fault.place().line(), fault.message()), fault));
        List<Group> groups = new ArrayList<>();
        for (Map<List<Object>, Fault> members : byCause.values()) {
            status.accept("confirming cause " + (groups.size() + 1) + " of " + byCause.size());
            List<Fault> all = List.copyOf(members.values());
            groups.add(new Group(all, least(all.get(0)).changes(), remedies.of(all)));
        }
        return groups;
    }

    /** One member may be missing in several forms of its type, which have conditions of their own. */
    private static List<Object> keyOf(Fault fault) {
        Cause cause = fault.cause();
        return List.of(
                fault.unit(),
                fault.owner(),
                fault.present(),
                cause.kind(),
                cause.needs() != null
                        ? cause.needs()
                        : cause.kind() == Cause.Kind.STUBS ? fault.message() : cause.when());
    }

    private Point least(Fault fault) {
        Map<Map<String, String>, Boolean> tried =
                new HashMap<>(Map.of(fault.point().changes(), true));
        Predicate<Point> shows = point -> point.holds(fault.present())
                && tried.computeIfAbsent(
                        point.changes(), unused -> fault.shows().test(new Build(catalog, point)));
        Point likely = space.reduce(fault.point(), point -> point.holds(fault.where()));
        if (!shows.test(likely)) {
            return space.reduce(fault.point(), shows);
        }
        return fault.cause().kind().isExact() ? likely : space.reduce(likely, shows);
    }
}
