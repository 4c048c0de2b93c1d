package io.github.kconfig4j.maven.extension;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.DependencyNode;
import org.jspecify.annotations.Nullable;

/** Works out what each module's published POM must lack. */
record PomPruner(MavenSession session, Plans plans, ProjectDependenciesResolver resolver) {
    /** Returns the project's file, as that is now, without what is gone; or nothing if it serves as it is. */
    Optional<byte[]> pruned(MavenProject project) {
        return pruned(project, unused -> false);
    }

    /** Flatten writes a POM from the user's, and makes it the project's. That file is the build's own, and is mended where it lies. */
    void pruneGenerated(MavenProject project) {
        PlannedModule plan = plans.find(project);
        File file = project.getFile();
        if (plan != null
                && !plan.removed().isEmpty()
                && !file.equals(plan.pom)
                && file.lastModified() >= session.getStartTime().toInstant().toEpochMilli()) {
            Set<String> declared = FeatureNames.namesIn(plan.project);
            Map<PlannedModule, Set<String>> followers = new HashMap<>();
            // Asked only if need be, since the POM of a paid library may not be there for everyone.
            pruned(
                            project,
                            each -> !declared.contains(DependencyName.full(each))
                                    && followers
                                            .computeIfAbsent(plan, this::followersOfGone)
                                            .contains(DependencyName.full(each)))
                    .ifPresent(content ->
                            new OutputFiles().add(file.toPath(), content).write());
        }
    }

    /** Returns what only the dependencies that are gone bring with them. Flatten can list those too. */
    private Set<String> followersOfGone(PlannedModule plan) {
        Set<String> names =
                reachedFrom(plan.project, requireNonNull(plan.departures).all());
        names.removeAll(reachedFrom(plan.project, plan.project.getDependencies()));
        return names;
    }

    /** Reads POMs, and fetches no jar. One that is not to be had brings nothing. */
    @SuppressWarnings("deprecation") // Maven's resolver prefers that list to the model's.
    private Set<String> reachedFrom(MavenProject project, List<Dependency> dependencies) {
        MavenProject copy = project.clone();
        copy.setDependencies(new ArrayList<>(dependencies));
        copy.setDependencyArtifacts(null);
        DependencyResolutionResult result;
        try {
            result = resolver.resolve(new DefaultDependencyResolutionRequest(copy, session.getRepositorySession())
                    .setResolutionFilter((node, parents) -> false));
        } catch (DependencyResolutionException e) {
            result = e.getResult();
        }
        Set<String> names = new HashSet<>();
        Deque<DependencyNode> open = new ArrayDeque<>(
                result.getDependencyGraph() == null
                        ? List.of()
                        : result.getDependencyGraph().getChildren());
        while (!open.isEmpty()) {
            DependencyNode node = open.pop();
            org.eclipse.aether.artifact.Artifact artifact = node.getArtifact();
            if (names.add(String.join(
                            ":",
                            artifact.getGroupId(),
                            artifact.getArtifactId(),
                            artifact.getProperty("type", artifact.getExtension()))
                    + (artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier()))) {
                open.addAll(node.getChildren());
            }
        }
        return names;
    }

    private Optional<byte[]> pruned(MavenProject project, Predicate<Dependency> also) {
        PlannedModule plan = plans.find(project);
        Departures departures = plan == null ? null : plan.departures;
        if (plan == null || departures == null) {
            return Optional.empty();
        }
        return new PublishedPom(
                        also.or(departures::includes),
                        departures.gone.stream()
                                .filter(each -> isPublishedBy(project.getParent(), each))
                                .toList(),
                        plan.features().stream()
                                .filter(each -> !each.on())
                                .map(each -> String.valueOf(each.declared().condition()))
                                .collect(Collectors.toSet()),
                        !departures.gone.isEmpty())
                .from(project.getFile().toPath());
    }

    /** Whether a parent's published POM passes a dependency on. */
    private boolean isPublishedBy(@Nullable MavenProject parent, Dependency dependency) {
        PlannedModule plan = parent == null ? null : plans.find(parent);
        return parent != null
                && (plan == null ? parent : plan.project)
                        .getDependencies().stream()
                                .anyMatch(each -> each.getManagementKey().equals(dependency.getManagementKey()));
    }

    /** A module that keeps a dependency must not have it only from a parent that publishes without it. */
    void checkInherited(MavenProject project) {
        PlannedModule parent = project.getParent() == null ? null : plans.find(project.getParent());
        for (Dependency gone : parent == null ? List.<Dependency>of() : parent.removed()) {
            Departures same = new Departures(
                    project,
                    each -> DependencyName.full(each).equals(DependencyName.full(gone)),
                    session.getUserProperties());
            if (!same.gone.isEmpty()
                    && project.getOriginalModel().getDependencies().stream().noneMatch(same::includes)) {
                throw ChosenFeature.fault(
                        Location.of(project.getFile().toString()),
                        "this module needs " + ModuleGraph.nameOf(gone)
                                + ", which its parent leaves out; declare it here too");
            }
        }
    }
}
