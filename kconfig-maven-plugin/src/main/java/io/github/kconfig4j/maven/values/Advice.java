package io.github.kconfig4j.maven.values;

import io.github.kconfig4j.diagnostic.Diagnostic;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what to do about assignments that do not hold. It names no command that changes a file. */
final class Advice {
    private Advice() {}

    static String on(List<Diagnostic> faults) {
        Set<String> codes = faults.stream().map(Diagnostic::code).collect(Collectors.toSet());
        String advice = Set.of("unknown-symbol", "undefined-symbol").containsAll(codes)
                ? "Correct these names, or remove the assignments."
                : "Correct these assignments.";
        if (codes.contains("unmet-dependency")) {
            advice += " mvn kconfig:enable -Dsymbol=NAME says what an option needs.";
        }
        return "Nothing was written. " + advice + "\nTo build without them, add -Dkconfig.strict=false.";
    }
}
