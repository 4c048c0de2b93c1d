package io.github.kconfig4j.maven.proof;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.generate.Generator;
import io.github.kconfig4j.maven.matrix.MatrixTrees;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.DependencyName;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.solver.space.Condition;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** The trees and features of all modules of a build, and when each module and each dependency is there. */
final class Reactor {
    /** One execution of a generate goal. {@code tree} is its position among the trees. */
    record Execution(Generation generation, int tree, List<ChosenFeature> features) {
        Condition on(ChosenFeature feature) {
            return Condition.of(tree, feature.condition());
        }
    }

    final List<MatrixTrees.Tree> trees = new ArrayList<>();
    final BuildSession build;

    private final Map<String, List<Execution>> executions = new HashMap<>();

    /** By the artifact ids that features name. */
    private final Map<String, Condition> ownedModules = new HashMap<>();

    private final Map<String, Condition> built = new HashMap<>();

    Reactor(BuildSession build, Function<MavenProject, List<Generator>> generators) {
        this.build = build;
        Map<List<Object>, Integer> positions = new HashMap<>();
        for (MavenProject project : build.graph().modules()) {
            List<Execution> own = new ArrayList<>();
            executions.put(ModuleGraph.nameOf(project), own);
            for (Generator generator : generators.apply(project)) {
                // The plugin may be declared only so that its goals can be typed.
                if (Files.exists(generator.top())
                        || !OwnPlugin.generating(requireNonNull(OwnPlugin.of(project)))
                                .isEmpty()) {
                    own.add(read(generator.generation().get(), positions));
                }
            }
        }
        for (MavenProject project : build.graph().modules()) {
            Condition when = ownedModules.get(project.getArtifactId());
            if (when != null) {
                Stream.concat(
                                Stream.of(project),
                                Stream.ofNullable(project.getCollectedProjects())
                                        .flatMap(List::stream))
                        .forEach(each -> built.merge(ModuleGraph.nameOf(each), when, Condition::and));
            }
        }
    }

    /** Modules with one load of a tree and the same layers count as one tree. */
    private Execution read(Generation generation, Map<List<Object>, Integer> positions) {
        ModuleValues values = generation.values();
        int tree = positions.computeIfAbsent(List.of(values.tree.load(), values.layers.content()), unused -> {
            trees.add(MatrixTrees.Tree.of(values));
            return trees.size() - 1;
        });
        Execution execution = new Execution(
                generation, tree, generation.choose(trees.get(tree).base()).all());
        for (ChosenFeature feature : execution.features) {
            feature.checkFolders(values.tree.module(), values.tree.messages());
            feature.declared()
                    .modules()
                    .forEach(name -> ownedModules.merge(name, execution.on(feature), Condition::or));
        }
        return execution;
    }

    List<Execution> executionsOf(MavenProject project) {
        return executions.getOrDefault(ModuleGraph.nameOf(project), List.of());
    }

    Condition built(MavenProject project) {
        return built.getOrDefault(ModuleGraph.nameOf(project), Condition.ALWAYS);
    }

    /** Returns when a module keeps a dependency that its POM declares. */
    Condition keeps(MavenProject project, Dependency dependency) {
        List<Condition> owners = executionsOf(project).stream()
                .flatMap(execution -> execution.features.stream()
                        .filter(feature ->
                                DependencyName.isAmong(feature.declared().dependencies(), dependency))
                        .map(execution::on))
                .toList();
        // A module that is built alone knows the others only as dependencies.
        Condition target = build.graph()
                .named(ModuleGraph.nameOf(dependency))
                .map(this::built)
                .orElseGet(() -> ownedModules.getOrDefault(dependency.getArtifactId(), Condition.ALWAYS));
        return owners.isEmpty() ? target : target.and(Condition.anyOf(owners.stream()));
    }
}
