package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes out of a build the dependencies and modules that only features that are off name. */
record Pruning(MavenSession session, Plans plans) {
    private static final Logger LOG = LoggerFactory.getLogger(Pruning.class);

    /** Returns the modules that are not built. */
    List<MavenProject> run() {
        new FeatureNames(plans).check();
        Set<String> offNames = modulesThatAreOff();
        Set<MavenProject> off = new HashSet<>();
        Set<String> absent = new HashSet<>(offNames);
        for (MavenProject project : plans.graph().modules()) {
            absent.remove(project.getArtifactId());
            if (offNames.contains(project.getArtifactId())) {
                off.add(project);
                off.addAll(Objects.requireNonNullElse(project.getCollectedProjects(), List.of()));
            }
        }
        List<MavenProject> leftOut =
                session.getProjects().stream().filter(off::contains).toList();
        leaveOut(leftOut, off);

        Set<String> offModules = off.stream().map(ModuleGraph::nameOf).collect(Collectors.toSet());
        // A module that is built alone knows the others only as dependencies.
        Predicate<Dependency> isOffModule =
                each -> offModules.contains(ModuleGraph.nameOf(each)) || absent.contains(each.getArtifactId());
        Set<MavenProject> built = new HashSet<>(session.getProjects());
        Set<MavenProject> parents = built.stream().map(MavenProject::getParent).collect(Collectors.toSet());
        // A library that -pl leaves out gets the state that it would have if it were built.
        for (MavenProject project : plans.graph().modules()) {
            if (!off.contains(project) && (built.contains(project) || !parents.contains(project))) {
                prune(project, offNames.isEmpty() ? null : isOffModule, built.contains(project));
            }
        }
        return leftOut;
    }

    private Set<String> modulesThatAreOff() {
        Set<String> off = new HashSet<>();
        Set<String> on = new HashSet<>();
        for (PlannedModule plan : plans.all()) {
            for (ChosenFeature feature : plan.features()) {
                (feature.on() ? on : off).addAll(feature.declared().modules());
            }
        }
        off.removeAll(on);
        return off;
    }

    private void leaveOut(List<MavenProject> modules, Set<MavenProject> off) {
        if (modules.isEmpty()) {
            return;
        }
        String names = modules.stream().map(MavenProject::getArtifactId).collect(Collectors.joining(", "));
        List<MavenProject> rest = new ArrayList<>(session.getProjects());
        rest.removeAll(off);
        if (rest.isEmpty()) {
            throw new IllegalArgumentException(
                    "Nothing to build, since the features that own these modules are off: " + names);
        }
        LOG.info("Modules left out, since their features are off: {}", names);
        session.setProjects(rest);
    }

    private void prune(MavenProject project, @Nullable Predicate<Dependency> isOffModule, boolean isBuilt) {
        PlannedModule plan = plans.find(project);
        Set<String> off = new HashSet<>();
        Set<String> on = new HashSet<>();
        for (ChosenFeature feature : plan == null ? List.<ChosenFeature>of() : plan.features()) {
            (feature.on() ? on : off).addAll(feature.declared().dependencies());
        }
        if (off.isEmpty() && isOffModule == null) {
            return;
        }
        Departures departures = new Departures(
                project,
                each -> (DependencyName.isAmong(off, each) && !DependencyName.isAmong(on, each))
                        || (isOffModule != null && isOffModule.test(each)),
                session.getUserProperties());
        plans.of(project).departures = departures;
        departures.takeOut();
        if (isBuilt && !departures.gone.isEmpty()) {
            LOG.info(
                    "Dependencies of {} left out, since their features are off: {}",
                    project.getArtifactId(),
                    departures.gone.stream().map(DependencyName::brief).sorted().collect(Collectors.joining(", ")));
        }
    }
}
