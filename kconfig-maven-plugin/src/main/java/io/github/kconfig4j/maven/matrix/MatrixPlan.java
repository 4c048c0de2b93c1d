package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.solver.Sample;
import io.github.kconfig4j.solver.Sampler;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** Chooses the configurations of a matrix. */
public record MatrixPlan(MatrixTrees trees, Log log) {
    public List<Variant> variants(@Nullable String sample, List<String> vary, Duration timeout) {
        List<String> names = namesIn(vary);
        List<String> editions = trees.all().stream()
                .flatMap(tree -> tree.values().layers.editions().stream())
                .distinct()
                .sorted()
                .toList();
        String kind = sample != null ? sample : editions.isEmpty() || !names.isEmpty() ? "pairwise" : "editions";
        if (kind.equals("each") || kind.equals("pairwise")) {
            return sampled(kind.equals("each"), names, timeout);
        } else if (!kind.equals("editions")) {
            throw new IllegalArgumentException(
                    "unknown sample '" + kind + "'; the samples are editions, each and pairwise");
        } else if (editions.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no edition; each is a file editions/NAME.config beside the top Kconfig file");
        } else if (!names.isEmpty()) {
            throw new IllegalArgumentException("'vary' goes with the samples each and pairwise, not with editions");
        }
        return editions.stream().map(this::edition).toList();
    }

    public static List<String> namesIn(List<String> vary) {
        return vary.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    }

    private Variant edition(String name) {
        Map<String, String> changes = new LinkedHashMap<>();
        for (MatrixTrees.Tree tree : trees.all()) {
            tree.values().requireEditionCanBe(name);
            Configuration config = tree.resolve(new Variant(name, name, Map.of()));
            for (Symbol symbol : tree.kconfig().symbols()) {
                if (config.isChangeable(symbol)
                        && !MatrixTrees.sameValue(symbol.name(), tree.base(), config)
                        && (symbol.choice().isEmpty() || config.isEnabled(symbol.name()))) {
                    changes.put(symbol.name(), config.value(symbol.name()));
                }
            }
        }
        return new Variant(name, name, changes);
    }

    /** Each tree has a sample of its own, during which the others keep their values. */
    private List<Variant> sampled(boolean each, List<String> vary, Duration timeout) {
        Map<Map<String, String>, Variant> variants = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (MatrixTrees.Tree tree : trees.all()) {
            // A name that no tree knows goes to the sampler, which refuses it with a suggestion.
            List<String> names = vary.stream()
                    .filter(name -> tree.defines(name) || trees.all().stream().noneMatch(other -> other.defines(name)))
                    .toList();
            if (names.isEmpty() && !vary.isEmpty()) {
                continue;
            }
            Sampler sampler =
                    Sampler.of(tree.base()).vary(names).timeout(timeout).progress(log::info);
            Sample sample = each ? sampler.each() : sampler.pairwise();
            String owner = trees.all().size() == 1 ? "" : tree.project().getArtifactId();
            String summary = (owner.isEmpty() ? "" : owner + ": ") + sample;
            if (sample.undecided() > 0) {
                log.warn(summary);
            } else {
                log.info(summary);
            }
            for (Sample.Entry entry : sample.entries()) {
                String name = (owner.isEmpty() ? "" : owner + "-") + entry.name();
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += "_";
                }
                variants.putIfAbsent(entry.changes(), Variant.of(name, entry.changes()));
            }
        }
        return List.copyOf(variants.values());
    }
}
