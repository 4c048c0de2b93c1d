package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.DependencyName;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** Checks that each dependency and module that a feature names is there to be taken away. */
final class FeatureNames {
    private final Plans plans;
    private final Set<String> artifactIds = new HashSet<>();
    private final Set<String> declaredAnywhere = new HashSet<>();

    FeatureNames(Plans plans) {
        this.plans = plans;
    }

    void check() {
        for (PlannedModule plan : plans.all()) {
            for (Generation.Preview preview : plan.previews) {
                for (ChosenFeature feature : preview.features()) {
                    if (feature.declared().ownsParts()) {
                        check(feature, preview.tree().module());
                    }
                }
            }
        }
    }

    /** Of the modules that inherit a feature, one with the dependency is enough. */
    private void check(ChosenFeature feature, BuildModule module) {
        Path pom = module.basedir().resolve(feature.place().file()).normalize();
        boolean passedOn = module.project().getPackaging().equals("pom")
                || !module.basedir().equals(pom.getParent());
        if (passedOn && plans.graph().mayLackHeirsOf(pom)) {
            return;
        }
        if (artifactIds.isEmpty()) {
            for (MavenProject each : plans.graph().modules()) {
                artifactIds.add(each.getArtifactId());
                declaredAnywhere.addAll(namesIn(each));
            }
        }
        Set<String> declared = passedOn ? declaredAnywhere : namesIn(module.project());
        for (String name : feature.declared().dependencies()) {
            if (!declared.contains(name)) {
                throw unknown(
                        feature,
                        module,
                        "dependencies",
                        name,
                        "the POM declares no such dependency, as groupId:artifactId or groupId:artifactId:type:classifier");
            }
        }
        for (String name : feature.declared().modules()) {
            // A module that is built alone knows the others only as dependencies.
            if (!artifactIds.contains(name)
                    && !(plans.graph().modules().size() == 1
                            && declaredBy(module.project())
                                    .anyMatch(each -> each.getArtifactId().equals(name)))) {
                throw unknown(feature, module, "modules", name, "no module of this build has that artifact id");
            }
        }
    }

    private static Set<String> namesIn(MavenProject project) {
        return declaredBy(project)
                .flatMap(each -> Stream.of(ModuleGraph.nameOf(each), DependencyName.full(each)))
                .collect(Collectors.toSet());
    }

    /** One in a profile that is not active counts too. */
    private static Stream<Dependency> declaredBy(MavenProject project) {
        return Stream.concat(
                project.getDependencies().stream(),
                project.getModel().getProfiles().stream().flatMap(profile -> profile.getDependencies().stream()));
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
