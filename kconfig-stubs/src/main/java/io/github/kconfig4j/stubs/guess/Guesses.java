package io.github.kconfig4j.stubs.guess;

import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Guess;
import io.github.kconfig4j.stubs.survey.Cache;

/** The way into this package. */
public final class Guesses implements Guess.Maker {
    /** For the service loader. */
    public Guesses() {}

    @Override
    public Guess about(FeatureSources feature, Job job, Cache cache) {
        return new Inertness(feature, new RemainingBeans(job, cache));
    }
}
