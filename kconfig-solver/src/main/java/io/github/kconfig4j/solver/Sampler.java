package io.github.kconfig4j.solver;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.solver.progress.Ticker;
import io.github.kconfig4j.solver.sample.Coverage;
import io.github.kconfig4j.solver.sample.Sampling;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Picks a few configurations that stand for all that a tree allows. Each is confirmed by resolving it, and has no unmet
 * dependency. The same tree and base give the same sample, unless time runs out. Probe results are fixed.
 *
 * <pre>{@code
 * for (Sample.Entry entry : Sampler.of(config).pairwise().entries()) {
 *     build(entry.configuration());
 * }
 * }</pre>
 */
public final class Sampler {
    private final Configuration base;
    private List<String> varied = List.of();
    private Duration timeout = Duration.ofSeconds(30);
    private Consumer<String> progress = status -> {};

    private Sampler(Configuration base) {
        this.base = base;
    }

    /** Returns a sampler whose configurations are changes to this one. */
    public static Sampler of(Configuration base) {
        return new Sampler(base);
    }

    /**
     * Names the bools and tristates to vary, and returns this sampler. A member of a choice stands for the whole choice.
     * With none, which is the default, all that have a prompt vary. Others are assigned anew only where these need it.
     */
    public Sampler vary(Collection<String> names) {
        varied = List.copyOf(names);
        return this;
    }

    /** Sets the time for one question, by default 30 seconds, and returns this sampler. */
    public Sampler timeout(Duration limit) {
        timeout = requireNonNull(limit);
        return this;
    }

    /** Sets who hears of a long search, from another thread, and returns this sampler. */
    public Sampler progress(Consumer<String> listener) {
        progress = requireNonNull(listener);
        return this;
    }

    /**
     * Returns configurations that hold every two options in every combination that the tree allows.
     *
     * @throws KconfigException if a name is wrong, or there would be more than 2,000 options or configurations
     */
    public Sample pairwise() {
        return pick(Sampling::pairwise);
    }

    /**
     * Returns the base, and for each other value of each option the base with that value and whatever it needs.
     *
     * @throws KconfigException if a name is wrong, or there are more than 2,000 options
     */
    public Sample each() {
        return pick(Sampling::each);
    }

    private Sample pick(BiFunction<Sampling, Consumer<String>, Coverage> search) {
        Sampling sampling = new Sampling(base, varied, timeout);
        try (Ticker ticker = new Ticker(progress, "sampling " + sampling.optionCount() + " options")) {
            return new Sample(search.apply(sampling, ticker::status));
        }
    }
}
