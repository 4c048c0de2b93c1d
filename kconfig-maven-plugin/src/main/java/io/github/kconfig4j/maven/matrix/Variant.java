package io.github.kconfig4j.maven.matrix;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One configuration of a matrix.
 *
 * @param edition the edition that it is, if any
 * @param changes what it assigns on top of the project's values, by symbol name; for an edition, what that does
 */
public record Variant(String name, @Nullable String edition, Map<String, String> changes) {
    public static Variant of(String name, Map<String, String> changes) {
        return new Variant(name, null, changes);
    }
}
