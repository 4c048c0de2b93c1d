package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.feature.DeclaredFeature;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes out of a build the dependencies and modules that only features that are off name. */
record Pruning(MavenSession session, Plans plans) {
    private static final Logger LOG = LoggerFactory.getLogger(Pruning.class);

    /** Returns the modules that are not built. With {@code publish}, each POM that lost a dependency gets a stand-in. */
    List<MavenProject> run(boolean publish) {
        checkNames();
        List<ChosenFeature> everywhere =
                plans.all().stream().flatMap(plan -> plan.features().stream()).toList();
        Set<String> offModules = namedOnlyWhenOff(everywhere, feature -> feature.modules());
        List<MavenProject> off = plans.graph().modules().stream()
                .filter(project -> offModules.contains(project.getArtifactId()))
                .flatMap(project -> Stream.concat(
                        Stream.of(project),
                        Objects.requireNonNullElse(project.getCollectedProjects(), List.<MavenProject>of()).stream()))
                .toList();
        List<MavenProject> leftOut =
                session.getProjects().stream().filter(off::contains).toList();
        leaveOut(leftOut);
        // A library that -pl leaves out gets the state that it would have if it were built.
        for (MavenProject project : plans.graph().modules()) {
            if (off.contains(project) || (!session.getProjects().contains(project) && isParent(project))) {
                continue;
            }
            PlannedModule plan = plans.find(project);
            Set<String> names =
                    plan == null ? Set.of() : namedOnlyWhenOff(plan.features(), feature -> feature.dependencies());
            remove(
                    project,
                    each -> names.contains(ModuleGraph.nameOf(each))
                            || off.stream()
                                    .anyMatch(module -> ModuleGraph.nameOf(each).equals(ModuleGraph.nameOf(module)))
                            || (offModules.contains(each.getArtifactId()) && !isInReactor(each.getArtifactId())));
        }
        if (publish) {
            // All are read before any file is exchanged.
            Map<PlannedModule, byte[]> poms = new LinkedHashMap<>();
            for (MavenProject project : session.getProjects()) {
                new PublishedPom(project, plans).render().ifPresent(pom -> poms.put(plans.of(project), pom));
            }
            poms.forEach(PlannedModule::publish);
        }
        return leftOut;
    }

    private boolean isParent(MavenProject project) {
        return session.getProjects().stream().anyMatch(each -> project.equals(each.getParent()));
    }

    private boolean isInReactor(String artifactId) {
        return plans.graph().modules().stream()
                .anyMatch(project -> project.getArtifactId().equals(artifactId));
    }

    private static Set<String> namedOnlyWhenOff(
            List<ChosenFeature> features, Function<DeclaredFeature, List<String>> names) {
        Set<String> off = new HashSet<>();
        features.forEach(feature -> off.addAll(names.apply(feature.declared())));
        features.stream()
                .filter(ChosenFeature::on)
                .forEach(feature -> names.apply(feature.declared()).forEach(off::remove));
        return off;
    }

    private void leaveOut(List<MavenProject> modules) {
        if (modules.isEmpty()) {
            return;
        }
        String names = modules.stream().map(MavenProject::getArtifactId).collect(Collectors.joining(", "));
        List<MavenProject> rest = new ArrayList<>(session.getProjects());
        rest.removeAll(modules);
        if (rest.isEmpty()) {
            throw new IllegalArgumentException(
                    "Nothing to build, since the features that own these modules are off: " + names);
        }
        LOG.info("Modules left out, since their features are off: {}", names);
        session.setProjects(rest);
    }

    private void remove(MavenProject project, Predicate<Dependency> isGone) {
        List<Dependency> gone =
                project.getDependencies().stream().filter(isGone).toList();
        if (gone.isEmpty()) {
            return;
        }
        plans.of(project).removed.addAll(gone);
        Set<String> names = gone.stream().map(ModuleGraph::nameOf).collect(Collectors.toCollection(TreeSet::new));
        project.setDependencies(without(names, project.getDependencies(), project));
        // The shade and flatten plugins write their POMs from this one.
        org.apache.maven.model.Model written = project.getOriginalModel();
        written.setDependencies(without(names, written.getDependencies(), project));
        written.getProfiles().forEach(each -> each.setDependencies(without(names, each.getDependencies(), project)));
        if (session.getProjects().contains(project)) {
            LOG.info(
                    "Dependencies of {} left out, since their features are off: {}",
                    project.getArtifactId(),
                    String.join(", ", names));
        }
    }

    private static List<Dependency> without(Set<String> names, List<Dependency> all, MavenProject project) {
        return all.stream()
                .filter(each -> !names.contains(PublishedPom.expand(ModuleGraph.nameOf(each), project)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void checkNames() {
        for (PlannedModule plan : plans.all()) {
            for (Generation.Preview preview : plan.previews) {
                preview.features()
                        .forEach(feature -> checkNames(feature, preview.tree().module()));
            }
        }
    }

    /** Of the modules that inherit a feature, one with the dependency is enough. */
    private void checkNames(ChosenFeature feature, BuildModule module) {
        Path pom = module.basedir().resolve(feature.place().file()).normalize();
        boolean passedOn = module.project().getPackaging().equals("pom")
                || !module.basedir().equals(pom.getParent());
        if (passedOn && plans.graph().mayLackHeirsOf(pom)) {
            return;
        }
        List<MavenProject> users = passedOn ? plans.graph().modules() : List.of(module.project());
        for (String name : feature.declared().dependencies()) {
            if (users.stream()
                    .noneMatch(user ->
                            declares(user, each -> ModuleGraph.nameOf(each).equals(name)))) {
                throw unknown(
                        feature,
                        module,
                        "dependencies",
                        name,
                        "the POM declares no such dependency, as groupId:artifactId");
            }
        }
        for (String name : feature.declared().modules()) {
            // A module that is built alone knows the others only as dependencies.
            if (!isInReactor(name)
                    && !(plans.graph().modules().size() == 1
                            && declares(
                                    module.project(),
                                    each -> each.getArtifactId().equals(name)))) {
                throw unknown(feature, module, "modules", name, "no module of this build has that artifact id");
            }
        }
    }

    /** One in a profile that is not active counts too. */
    private static boolean declares(MavenProject project, Predicate<Dependency> test) {
        return project.getDependencies().stream().anyMatch(test)
                || project.getModel().getProfiles().stream()
                        .anyMatch(profile -> profile.getDependencies().stream().anyMatch(test));
    }

    private static KconfigException unknown(
            ChosenFeature feature, BuildModule module, String list, String name, String why) {
        Location place = module.places().of("features", feature.index(), list, name);
        Path root = Path.of(module.session().getExecutionRootDirectory());
        return ChosenFeature.fault(
                new Location(Disk.nameOf(module.basedir().resolve(place.file()), root), place.line(), 0),
                "the feature names '" + name + "', but " + why);
    }
}
