package io.github.kconfig4j.solver;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Symbol;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    /** Beyond this, a sample takes minutes to find and nobody could build it. */
    static final int LIMIT = 2000;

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
        List<Symbol> options = options();
        try (Ticker ticker = new Ticker(progress, "sampling " + options.size() + " options")) {
            return new PairwiseSearch(new SampleSpace(base, options, timeout), ticker).run();
        }
    }

    /**
     * Returns the base, and for each other value of each option the base with that value and whatever it needs.
     *
     * @throws KconfigException if a name is wrong, or there are more than 2,000 options
     */
    public Sample each() {
        List<Symbol> options = options();
        try (Ticker ticker = new Ticker(progress, "sampling " + options.size() + " options")) {
            return new EachSearch(new SampleSpace(base, options, timeout), ticker).run();
        }
    }

    private List<Symbol> options() {
        Set<Symbol> named = new HashSet<>();
        for (String name : varied) {
            // This throws, with a suggestion, for a name that the tree does not know.
            base.isEnabled(name);
            Symbol symbol = base.kconfig().symbol(name).orElseThrow();
            if (!symbol.type().isLogical()) {
                throw refusal(base, "cannot vary " + name + ", which is no bool or tristate");
            }
            named.addAll(symbol.choice().map(choice -> choice.members()).orElse(List.of(symbol)));
        }
        List<Symbol> options = base.kconfig().symbols().stream()
                .filter(symbol -> varied.isEmpty()
                        ? symbol.type().isLogical() && symbol.prompt().isPresent() && !symbol.isTransitional()
                        : named.contains(symbol))
                .toList();
        if (options.size() > LIMIT) {
            throw tooMany(base, "there are " + options.size() + " options, and a sample takes at most " + LIMIT);
        }
        return options;
    }

    static KconfigException tooMany(Configuration base, String what) {
        return refusal(base, what + "; name those that matter with 'vary' (--vary=A,B or -Dkconfig.vary=A,B)");
    }

    static KconfigException refusal(Configuration base, String message) {
        return new KconfigException(Diagnostic.error(
                "sample", Location.of(base.kconfig().files().keySet().iterator().next()), message));
    }
}
