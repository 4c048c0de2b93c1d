package io.github.kconfig4j.stubs.job;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The settings of a run, in a form that can travel to another JVM. */
public record Job(
        List<Feature> features,
        List<String> sourcePath,
        List<String> callers,
        List<String> classPath,
        Map<String, String> generated,
        String encoding,
        List<String> javacOptions)
        implements Serializable {
    public record Feature(List<String> folders, boolean nullObjects, List<String> live, List<String> inert)
            implements Serializable {}

    /** Returns the folders whose code can be in one application with the stubs. */
    public List<String> application() {
        return Stream.concat(sourcePath.stream(), callers.stream()).toList();
    }

    public Job withOptions(List<String> options) {
        return new Job(features, sourcePath, callers, classPath, generated, encoding, options);
    }
}
