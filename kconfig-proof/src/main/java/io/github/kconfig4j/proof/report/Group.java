package io.github.kconfig4j.proof.report;

import io.github.kconfig4j.proof.search.Cause;
import io.github.kconfig4j.proof.search.Fault;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The faults of one part that have one cause.
 *
 * @param changes assignments that repeat them, with none to spare
 * @param remedy a line of Kconfig that ends them, and where it goes
 */
public record Group(List<Fault> faults, Map<String, String> changes, Optional<String> remedy) {

    public boolean isOfTests() {
        return faults.get(0).unit().isTests;
    }

    String heading() {
        Fault first = faults.get(0);
        Cause cause = first.cause();
        String user = (isOfTests() ? "A test of " : "The code of ") + first.owner();
        String owners = faults.stream()
                .flatMap(each -> each.cause().owners().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        String whose =
                owners + (cause.needs() == null || cause.needs().isConstant() ? "" : ", which needs " + cause.needs());
        return switch (cause.kind()) {
            case ABSENT, MEMBER -> user + " uses " + whose;
            case DUPLICATE -> first.owner() + " and " + owners + " declare the same class, and can be on together";
            case SERVICE -> "A list of services of " + first.owner() + " names a class of " + whose;
            case STUBS -> "The stubs of " + first.unit().module.name() + " fail";
            case OTHER -> user + (owners.isEmpty() ? " does not compile" : " compiles only with " + whose);
        };
    }
}
