package io.github.kconfig4j.maven.feature;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@code <feature>} as the POM has it. Its parts have the names of the elements. */
public record DeclaredFeature(
        @Nullable String condition,
        @Nullable File root,
        @Nullable File directory,
        String stubs,
        boolean nullObjects,
        boolean failing,
        List<String> live,
        List<String> beans,
        List<String> inert,
        List<String> dependencies,
        List<String> modules) {
    /** Whether it names dependencies or modules, which only the extension can take away. */
    public boolean ownsParts() {
        return !dependencies.isEmpty() || !modules.isEmpty();
    }

    boolean hasStubs() {
        return stubsOnlyUsed() || stubs.equalsIgnoreCase("true");
    }

    boolean stubsOnlyUsed() {
        return stubs.equalsIgnoreCase("used");
    }

    /** Says why its word for the stubs is none that is known, if it is not. */
    Optional<String> unknownStubs() {
        return hasStubs() || stubs.isEmpty() || stubs.equalsIgnoreCase("false")
                ? Optional.empty()
                : Optional.of("<stubs> takes used, true or false, so '" + stubs + "' counts as false");
    }

    /** Says which of its settings for stubs do not go together, if any. */
    Optional<String> faultOfStubs() {
        if (!hasStubs() && (nullObjects || failing || !live.isEmpty() || !beans.isEmpty() || !inert.isEmpty())) {
            return Optional.of(
                    "<nullObjects>, <failing>, <live>, <beans> and <inert> shape stubs, so they need <stubs>used</stubs>"
                            + unknownStubs().map(text -> "; " + text).orElse(""));
        }
        return failing && nullObjects
                ? Optional.of("<failing> stubs throw, so they cannot give <nullObjects>; keep one of the two")
                : Optional.empty();
    }
}
