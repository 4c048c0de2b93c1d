package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.DependencyName;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.Resolution;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/** Works out what each module's published POM must lack. */
record PomPruner(MavenSession session, Plans plans, ProjectDependenciesResolver resolver) {

    /** Flatten writes a POM from the user's, and makes it the project's. That file is the build's own, and is mended where it lies. */
    void pruneGenerated(MavenProject project) {
        PlannedModule plan = plans.find(project);
        File file = project.getFile();
        if (plan != null
                && !file.equals(plan.pom)
                && file.lastModified() >= session.getStartTime().toInstant().toEpochMilli()) {
            pruned(project)
                    .ifPresent(content ->
                            new OutputFiles().add(file.toPath(), content).write());
        }
    }

    /** Returns which entries must go from a POM that another plugin wrote. */
    private Predicate<Dependency> leavingGenerated(Path pom, MavenProject project, Departures departures) {
        Set<String> listed = PublishedPom.dependenciesIn(pom).stream()
                .map(departures::nameOf)
                .collect(Collectors.toSet());
        boolean isAsDeclared =
                departures.all().stream().map(DependencyName::full).toList().containsAll(listed)
                        && project.getDependencies().stream()
                                .allMatch(each ->
                                        "test".equals(each.getScope()) || listed.contains(DependencyName.full(each)));
        if (isAsDeclared || departures.gone.isEmpty()) {
            return departures::includes;
        }
        // The plugin has worked out a list of its own, in which the dependencies of dependencies stand for themselves.
        Set<String> needed = reachedFrom(project, project.getDependencies());
        Set<String> before = reachedFrom(project, departures.all());
        return each -> !needed.contains(departures.nameOf(each))
                && (departures.includes(each)
                        || (listed.contains(departures.nameOf(each)) && before.contains(departures.nameOf(each))));
    }

    /** Returns what a user of the module gets with some dependencies. It fetches no jar, and a POM that is not to be had brings nothing. */
    @SuppressWarnings("deprecation") // Maven's resolver prefers that list to the model's.
    private Set<String> reachedFrom(MavenProject project, List<Dependency> dependencies) {
        MavenProject copy = project.clone();
        copy.setDependencies(dependencies.stream()
                .filter(each -> !"test".equals(each.getScope()))
                .collect(Collectors.toCollection(ArrayList::new)));
        copy.setDependencyArtifacts(null);
        return Resolution.all(new Resolution(copy, session, resolver).of(unused -> false)).stream()
                .map(each -> each.getArtifact())
                .map(artifact ->
                        ModuleGraph.nameOf(artifact) + ":" + artifact.getProperty("type", artifact.getExtension())
                                + (artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier()))
                .collect(Collectors.toSet());
    }

    /** Returns the project's file, as that is now, without what is gone; or nothing if it serves as it is. */
    Optional<byte[]> pruned(MavenProject project) {
        PlannedModule plan = plans.find(project);
        Departures departures = plan == null ? null : plan.departures;
        if (plan == null || departures == null) {
            return Optional.empty();
        }
        return new PublishedPom(
                        project.getFile().equals(plan.pom)
                                ? departures::includes
                                : leavingGenerated(project.getFile().toPath(), plan.project, departures),
                        departures.gone.stream()
                                .filter(each -> isPublishedBy(project.getParent(), each))
                                .toList(),
                        plan.features().stream()
                                .filter(each -> !each.on())
                                .map(each -> String.valueOf(each.declared().condition()))
                                .collect(Collectors.toSet()),
                        !departures.gone.isEmpty(),
                        managed -> plans.isOffModule.test(departures.expand(managed)))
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
