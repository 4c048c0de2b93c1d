package io.github.kconfig4j.proof.project;

import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.stubs.job.Job;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Folders that come and go together: a feature, or what a module always has.
 *
 * @param name what the user knows it by
 * @param stubs how it is stubbed while it is off, if it is
 */
public record Part(
        String name,
        Condition on,
        List<Path> code,
        List<Path> tests,
        List<Path> resources,
        List<Path> testResources,
        Job.@Nullable Feature stubs) {}
