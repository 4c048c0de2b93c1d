package io.github.kconfig4j.solver.sample;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The options that a sample varies, and the two ways to cover them. A {@code status} hears what a search is doing. */
public final class Sampling {
    private final Configuration base;
    private final List<Symbol> options;
    private final Duration timeout;

    /** With no names in {@code varied}, all bools and tristates that have a prompt vary. */
    public Sampling(Configuration base, List<String> varied, Duration timeout) {
        this.base = base;
        this.timeout = timeout;
        options = options(base, varied);
    }

    public int optionCount() {
        return options.size();
    }

    public Coverage pairwise(Consumer<String> status) {
        return new PairwiseSearch(new SampleSpace(base, options, timeout), status).run();
    }

    public Coverage each(Consumer<String> status) {
        return new EachSearch(new SampleSpace(base, options, timeout), status).run();
    }

    private static List<Symbol> options(Configuration base, List<String> varied) {
        Set<Symbol> named = named(base, varied);
        List<Symbol> options = base.kconfig().symbols().stream()
                .filter(symbol -> varied.isEmpty()
                        ? symbol.type().isLogical() && symbol.prompt().isPresent() && !symbol.isTransitional()
                        : named.contains(symbol))
                .toList();
        if (options.size() > Refusals.LIMIT) {
            throw Refusals.tooMany(
                    base, "there are " + options.size() + " options, and a sample takes at most " + Refusals.LIMIT);
        }
        return options;
    }

    /** Returns the symbols that some names vary. A member stands for its whole choice. */
    public static Set<Symbol> named(Configuration base, List<String> varied) {
        Set<Symbol> named = new LinkedHashSet<>();
        for (String name : varied) {
            // This throws, with a suggestion, for a name that the tree does not know.
            base.isEnabled(name);
            Symbol symbol = base.kconfig().symbol(name).orElseThrow();
            if (!symbol.type().isLogical()) {
                throw Refusals.of(base, "cannot vary " + name + ", which is no bool or tristate");
            }
            named.addAll(symbol.choice().map(choice -> choice.members()).orElse(List.of(symbol)));
        }
        return named;
    }
}
