package io.github.kconfig4j.maven.feature;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code <feature>} as the POM has it. Its parts have the names of the elements. */
public record DeclaredFeature(
        @Nullable String condition,
        @Nullable File root,
        @Nullable File directory,
        boolean stubs,
        boolean nullObjects,
        List<String> live,
        List<String> inert,
        List<String> dependencies,
        List<String> modules) {
    /** Whether it names dependencies or modules, which only the extension can take away. */
    public boolean ownsParts() {
        return !dependencies.isEmpty() || !modules.isEmpty();
    }
}
