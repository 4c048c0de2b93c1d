package io.github.kconfig4j.solver;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.solver.encoding.Trials;
import io.github.kconfig4j.solver.sample.Coverage;
import io.github.kconfig4j.solver.sample.Pick;
import java.util.List;
import java.util.Map;

/**
 * What a {@link Sampler} picked. Its counts are of pairs of values for {@link Sampler#pairwise()}, and of single values for
 * {@link Sampler#each()}. {@code toString()} gives them in one line.
 */
public final class Sample {
    /** One configuration. */
    public static final class Entry {
        private final Pick pick;

        private Entry(Pick pick) {
            this.pick = pick;
        }

        /** Returns a name that is unique in the sample, such as {@code pair-03}, {@code defaults} or {@code AUDIT-y}. */
        public String name() {
            return pick.name();
        }

        /** Returns the values to assign on top of the base, by symbol name, in the tree's order. */
        public Map<String, String> changes() {
            return Trials.byName(pick.changes());
        }

        /** Resolves the base with the changes. */
        public Configuration configuration() {
            return pick.resolve();
        }

        @Override
        public String toString() {
            return pick.name() + " " + pick.changes();
        }
    }

    private final List<Entry> entries;
    private final String unit;
    private final long covered;
    private final long forbidden;
    private final long undecided;

    Sample(Coverage coverage) {
        entries = coverage.picks().stream().map(Entry::new).toList();
        unit = coverage.unit();
        covered = coverage.covered();
        forbidden = coverage.forbidden();
        undecided = coverage.undecided();
    }

    /** Returns the configurations. */
    public List<Entry> entries() {
        return entries;
    }

    /** Counts what at least one configuration holds. */
    public long covered() {
        return covered;
    }

    /** Counts what is proven to be in no configuration without an unmet dependency. */
    public long forbidden() {
        return forbidden;
    }

    /** Counts what is neither covered nor proven forbidden, because time ran out, or a probe that reads options failed or has too many cases. */
    public long undecided() {
        return undecided;
    }

    @Override
    public String toString() {
        return entries.size() + (entries.size() == 1 ? " configuration covers " : " configurations cover ") + covered
                + " " + unit
                + (forbidden == 0 ? "" : "; the tree forbids " + forbidden + " more")
                + (undecided == 0 ? "" : "; " + undecided + " are undecided, and may be missing");
    }
}
