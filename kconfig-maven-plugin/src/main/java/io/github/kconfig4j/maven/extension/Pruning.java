package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.DependencyName;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes out of a build the dependencies and modules that only features that are off name. */
record Pruning(MavenSession session, Plans plans) {
    private static final Logger LOG = LoggerFactory.getLogger(Pruning.class);

    /** Returns the modules that are not built. */
    List<MavenProject> run() {
        new FeatureNames(plans).check();
        Map<String, String> offNames = modulesThatAreOff();
        Map<MavenProject, String> conditions = plans.build.lineups().off();
        Set<String> absent = new HashSet<>(offNames.keySet());
        for (MavenProject project : plans.graph().modules()) {
            absent.remove(project.getArtifactId());
            String condition = offNames.get(project.getArtifactId());
            if (condition != null) {
                conditions.put(project, condition);
                Objects.requireNonNullElse(project.getCollectedProjects(), List.<MavenProject>of())
                        .forEach(child -> conditions.putIfAbsent(child, condition));
            }
        }
        Set<MavenProject> off = conditions.keySet();
        List<MavenProject> leftOut =
                session.getProjects().stream().filter(off::contains).toList();
        leaveOut(leftOut, off);

        Set<String> offModules = off.stream().map(ModuleGraph::nameOf).collect(Collectors.toSet());
        // A module that is built alone knows the others only as dependencies.
        plans.isOffModule =
                each -> offModules.contains(ModuleGraph.nameOf(each)) || absent.contains(each.getArtifactId());
        Set<MavenProject> built = new HashSet<>(session.getProjects());
        Set<MavenProject> parents = built.stream().map(MavenProject::getParent).collect(Collectors.toSet());
        // A library that -pl leaves out gets the state that it would have if it were built.
        for (MavenProject project : plans.graph().modules()) {
            if (!off.contains(project) && (built.contains(project) || !parents.contains(project))) {
                prune(project, !offNames.isEmpty(), built.contains(project));
            }
        }
        return leftOut;
    }

    /** Returns their artifact ids, each with the condition of a feature that owns it. */
    private Map<String, String> modulesThatAreOff() {
        Map<String, String> off = new HashMap<>();
        Set<String> on = new HashSet<>();
        for (PlannedModule plan : plans.all()) {
            for (ChosenFeature feature : plan.features()) {
                for (String name : feature.declared().modules()) {
                    if (feature.on()) {
                        on.add(name);
                    } else {
                        off.putIfAbsent(name, feature.condition());
                    }
                }
            }
        }
        off.keySet().removeAll(on);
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

    private void prune(MavenProject project, boolean lacksModules, boolean isBuilt) {
        PlannedModule plan = plans.find(project);
        Set<String> off = new HashSet<>();
        Set<String> on = new HashSet<>();
        for (ChosenFeature feature : plan == null ? List.<ChosenFeature>of() : plan.features()) {
            (feature.on() ? on : off).addAll(feature.declared().dependencies());
        }
        if (off.isEmpty() && !lacksModules) {
            return;
        }
        Departures departures = new Departures(
                project,
                each -> (DependencyName.isAmong(off, each) && !DependencyName.isAmong(on, each))
                        || plans.isOffModule.test(each),
                session.getUserProperties());
        plans.of(project).departures = departures;
        plans.build.keepDependencies(project);
        departures.takeOut();
        if (!departures.gone.isEmpty()) {
            plans.build.events().noteChangedDependencies();
        }
        if (isBuilt && !departures.gone.isEmpty()) {
            LOG.info(
                    "Dependencies of {} left out, since their features are off: {}",
                    project.getArtifactId(),
                    departures.gone.stream().map(DependencyName::brief).sorted().collect(Collectors.joining(", ")));
        }
    }
}
