package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.generate.Generator;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.KeepAll;
import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.maven.project.TypedOptions;
import io.github.kconfig4j.maven.values.Layers;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.encoding.Trials;
import io.github.kconfig4j.solver.space.Space;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The trees of a build's modules, and what a variant means for them. Of modules that share a tree, the first stands for all. */
public record MatrixTrees(List<Tree> all, Map<String, String> typed) {
    private static final Location CHANGES = Location.of("matrix");

    /** {@code base} has the project's values: all layers but the personal one. {@code seed} is that of the random mode. */
    public record Tree(
            ModuleValues values,
            Configuration base,
            @Nullable Long seed) {
        public static Tree of(ModuleValues values) {
            values.requireEdition();
            return new Tree(
                    values,
                    shared(values, values.tree.load()),
                    "random".equals(values.settings.mode()) ? values.settings.seed() : null);
        }

        /** Returns the project's values in the tree that an edit of one file would give. */
        public Configuration edited(Path file, byte[] content) {
            return shared(values, values.tree.loadWith(file, content));
        }

        Kconfig kconfig() {
            return base.kconfig();
        }

        MavenProject project() {
            return values.tree.module().project();
        }

        boolean defines(String name) {
            return Space.defined(base, name).isPresent();
        }

        /** Whether an option sets a symbol that an edition hides, and that some other values of the project offer. */
        boolean isOnlyForOtherEditions(String option, Variant edition) {
            Symbol symbol = Layers.assignedBy(option, kconfig())
                    .filter(this::defines)
                    .flatMap(kconfig()::symbol)
                    .orElse(null);
            return symbol != null
                    && !resolve(edition).isChangeable(symbol)
                    && (base.isChangeable(symbol)
                            || values.layers.editions().stream()
                                    .anyMatch(name -> resolve(new Variant(name, name, Map.of()))
                                            .isChangeable(symbol)));
        }

        Configuration resolve(Variant variant) {
            if (variant.edition() != null) {
                return shared(values.withEdition(variant.edition()), kconfig());
            }
            Assignments all = Assignments.none();
            for (Map.Entry<String, String> change : variant.changes().entrySet()) {
                all = defines(change.getKey()) ? all.with(change.getKey(), change.getValue(), CHANGES) : all;
            }
            return kconfig().resolveLeniently(base.assignments().then(all));
        }
    }

    public static MatrixTrees find(MavenSession session, Function<MavenProject, List<Generator>> generators) {
        if (KeepAll.isAsked(session)) {
            throw new IllegalArgumentException(
                    "-Dkconfig.keepAll turns every feature on, so a matrix would try nothing");
        }
        Map<Path, Tree> trees = new LinkedHashMap<>();
        List<MavenProject> selected = BuildSession.of(session).selected();
        for (MavenProject project : selected) {
            for (MavenProject used : BuildSession.of(session).graph().usedBy(project)) {
                if (!selected.contains(used) && OwnPlugin.of(used) != null) {
                    throw new IllegalArgumentException(project.getArtifactId() + " uses " + used.getArtifactId()
                            + ", which must be built with each configuration too; add -am");
                }
            }
            for (Generator generator : generators.apply(project)) {
                // A parent that only passes the plugin on has no values of its own that a build would use.
                if (!trees.containsKey(generator.top())
                        || isParent(trees.get(generator.top()).project())) {
                    trees.put(
                            generator.top(),
                            Tree.of(generator.generation().get().values()));
                }
            }
        }
        return of(List.copyOf(trees.values()));
    }

    public static MatrixTrees of(List<Tree> all) {
        if (all.isEmpty()) {
            throw new IllegalArgumentException("no module of this build declares the plugin and has a Kconfig tree");
        }
        return new MatrixTrees(all, all.get(0).values.tree.module().typed());
    }

    private static boolean isParent(MavenProject project) {
        return project.getPackaging().equals("pom");
    }

    private static Configuration shared(ModuleValues values, Kconfig kconfig) {
        // A probe that fails for some values fails their build, which then says so.
        Configuration plain = kconfig.resolveLeniently(values.withTyped(values.layers.shared(), kconfig));
        return plain.failedProbes().isEmpty() ? values.fill(plain) : plain;
    }

    /** Returns the -D options that build a variant: the caller's, and the variant's own in place of any that it defeats. */
    Map<String, String> options(Variant variant) {
        Map<String, String> options = new LinkedHashMap<>(typed);
        options.keySet()
                .removeIf(name -> name.matches(
                        "kconfig\\.(sample|vary|goals|planOnly|reduceBuilds)|session\\.(top|root)Directory"));
        if (variant.edition() != null) {
            options.put(ModuleValues.EDITION_PROPERTY, variant.edition());
            all.forEach(tree -> options.keySet().removeIf(option -> tree.isOnlyForOtherEditions(option, variant)));
        } else {
            putChanges(variant, options);
        }
        return withUnset(options);
    }

    private void putChanges(Variant variant, Map<String, String> options) {
        for (Tree tree : all) {
            Configuration config = tree.resolve(variant);
            options.keySet()
                    .removeIf(option -> typed.containsKey(option)
                            && Layers.assignedBy(option, tree.kconfig())
                                    .filter(name -> tree.defines(name) && !sameValue(name, tree.base, config))
                                    .isPresent());
            if (tree.seed != null) {
                options.put("kconfig.seed", Long.toString(tree.seed));
            }
        }
        variant.changes()
                .forEach((name, value) -> all.stream()
                        .filter(tree -> tree.defines(name))
                        .forEach(tree -> options.put(
                                (tree.kconfig().prefix().isEmpty()
                                                ? "CONFIG_"
                                                : tree.kconfig().prefix())
                                        + name,
                                value)));
    }

    /** Leaving one out is not enough, since .mvn/maven.config or MAVEN_ARGS may give it again. */
    private Map<String, String> withUnset(Map<String, String> options) {
        Set<String> unset = new TreeSet<>(TypedOptions.parts(options.remove(TypedOptions.UNSET)));
        typed.keySet().stream().filter(this::isAssignment).forEach(unset::add);
        unset.removeAll(options.keySet());
        if (!unset.isEmpty()) {
            options.put(TypedOptions.UNSET, String.join(",", unset));
        }
        return options;
    }

    static boolean sameValue(String name, Configuration one, Configuration other) {
        return one.value(name).equals(other.value(name)) && one.isEnabled(name) == other.isEnabled(name);
    }

    /** Whether the option sets a symbol or a parameter of this plugin. */
    boolean isOurs(String option) {
        return option.startsWith("kconfig.") || isAssignment(option);
    }

    boolean isAssignment(String option) {
        return all.stream()
                .anyMatch(tree -> Layers.assignedBy(option, tree.kconfig()).isPresent());
    }

    Secrets secrets() {
        Map<String, SymbolType> types = new HashMap<>();
        for (Tree tree : all) {
            for (Symbol symbol : tree.kconfig().symbols()) {
                for (String prefix : List.of("", "CONFIG_", tree.kconfig().prefix())) {
                    types.put(prefix + symbol.name(), symbol.type());
                }
            }
        }
        Secrets secrets = new Secrets(types);
        typed.forEach(secrets::learn);
        return secrets;
    }

    /** Returns text that is equal for variants with equal values. */
    String fingerprint(Variant variant) {
        return variant.edition() + " "
                + Disk.checksum(all.stream()
                        .map(tree -> tree.resolve(variant).toMap())
                        .toList()
                        .toString());
    }

    /** Returns the changes without those that do not hold; or nothing, if they give an unmet dependency. */
    Optional<Map<String, String>> settle(Map<String, String> changes) {
        Map<String, String> holding = new LinkedHashMap<>(changes);
        for (int before = -1; before != holding.size(); ) {
            before = holding.size();
            for (Tree tree : all) {
                Configuration config = tree.resolve(Variant.of("", holding));
                holding.entrySet()
                        .removeIf(change -> Space.defined(tree.base, change.getKey())
                                .filter(symbol -> !Trials.holds(symbol, change.getValue(), config))
                                .isPresent());
            }
        }
        boolean valid = all.stream().allMatch(tree -> unmet(tree.resolve(Variant.of("", holding))) <= unmet(tree.base));
        return valid ? Optional.of(holding) : Optional.empty();
    }

    private static long unmet(Configuration config) {
        return config.diagnostics().stream()
                .filter(each -> each.code().equals("unmet-select"))
                .count();
    }
}
