package io.github.kconfig4j.stubs;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** The settings of {@link Stubs}, in a form that can travel to another JVM. */
record Job(
        List<Feature> features,
        List<String> sourcePath,
        List<String> callers,
        List<String> classPath,
        Map<String, String> generated,
        String encoding,
        List<String> javacOptions)
        implements Serializable {
    record Feature(List<String> folders, boolean nullObjects, List<String> live, List<String> inert)
            implements Serializable {}

    Job withOptions(List<String> options) {
        return new Job(features, sourcePath, callers, classPath, generated, encoding, options);
    }
}
