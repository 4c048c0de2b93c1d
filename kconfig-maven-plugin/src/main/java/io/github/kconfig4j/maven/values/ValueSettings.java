package io.github.kconfig4j.maven.values;

import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters that say what the values are. */
public record ValueSettings(
        @Nullable Path defconfig,
        List<Path> fragments,
        List<ValueSettings.InPom> values,
        String edition,
        boolean ignorePersonal,
        boolean strict,
        @Nullable String mode,
        long seed) {
    /** The edition of a build that names none. It needs no file. */
    public static final String DEFAULT_EDITION = "default";

    ValueSettings withEdition(String name) {
        return new ValueSettings(defconfig, fragments, values, name, ignorePersonal, strict, mode, seed);
    }

    /** One child of {@code <values>}. */
    public record InPom(String name, String value, Location place) {}
}
