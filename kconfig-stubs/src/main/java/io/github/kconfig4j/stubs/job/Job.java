package io.github.kconfig4j.stubs.job;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the generator needs for the stubs of one compilation.
 *
 * @param classPath starts with the source folders that are compiled with the stubs
 * @param application the folders whose code can be in one application with the stubs
 */
public record Job(
        List<Feature> features,
        RemainingCode remaining,
        List<String> classPath,
        List<String> application,
        Map<String, String> generated,
        String encoding,
        List<String> javacOptions)
        implements Serializable {
    /**
     * One feature.
     *
     * @param onlyUsed false where all that is public gets a stub
     * @param failing the condition that the stubs name when they throw, or null if they do not
     */
    public record Feature(
            List<String> folders,
            boolean onlyUsed,
            boolean nullObjects,
            @Nullable String failing,
            List<String> live,
            List<String> beans,
            List<String> inert)
            implements Serializable {
        public Stream<Path> paths() {
            return folders.stream().map(Path::of);
        }
    }
}
