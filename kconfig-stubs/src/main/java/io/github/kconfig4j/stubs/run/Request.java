package io.github.kconfig4j.stubs.run;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Outcome;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.Layout;
import io.github.kconfig4j.stubs.survey.Survey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One compilation's features, and all that is around them.
 *
 * @param generated sources that are not on disk yet, by their paths from a source root
 * @param javaHome the JDK that resolves the sources, or null for the running one
 */
public record Request(
        List<Job.Feature> features,
        Layout layout,
        Map<String, String> generated,
        Charset encoding,
        List<String> javacOptions,
        @Nullable Path javaHome) {
    /** The stubs by their paths from a source root, what the user should know of them, and the files that got none. */
    public record Answer(Map<String, String> sources, List<Diagnostic> diagnostics, List<Path> skipped) {}

    /** Throws a KconfigException if there is an error. */
    public Answer run(Cache cache) {
        Outcome outcome = attempt(cache);
        List<Diagnostic> diagnostics =
                outcome.notes().stream().map(Request::diagnostic).toList();
        List<Diagnostic> errors = diagnostics.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .toList();
        if (!errors.isEmpty()) {
            throw new KconfigException(errors);
        }
        return new Answer(
                Collections.unmodifiableMap(outcome.sources()),
                diagnostics,
                outcome.skipped().stream().map(Path::of).toList());
    }

    /** Returns the stubs that can be written, together with the errors. */
    public Outcome attempt(Cache cache) {
        List<Path> stubbed = features.stream().flatMap(Job.Feature::paths).toList();
        try {
            Job job = new Job(
                    features,
                    new Survey(layout, stubbed, generated.keySet(), encoding, cache).remaining(),
                    names(layout.classPath()),
                    names(layout.application()),
                    generated,
                    encoding.name(),
                    OtherJdk.options(javacOptions, javaHome));
            return OtherJdk.run(new Generator.Task(job), javaHome, cache);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make stubs: " + e.getMessage(), e);
        }
    }

    private List<String> names(List<Path> afterSourcePath) {
        return Stream.concat(layout.sourcePath().stream(), afterSourcePath.stream())
                .map(Path::toString)
                .toList();
    }

    private static Diagnostic diagnostic(Note note) {
        return Diagnostic.error("stub", new Location(note.file(), note.line(), 0), note.message())
                .withSeverity(Diagnostic.Severity.valueOf(note.level().name()));
    }
}
