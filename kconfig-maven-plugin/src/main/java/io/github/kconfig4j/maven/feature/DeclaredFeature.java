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
}
