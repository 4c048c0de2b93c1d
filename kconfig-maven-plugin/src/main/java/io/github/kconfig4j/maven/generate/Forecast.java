package io.github.kconfig4j.maven.generate;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * What the extension found for a module's generate goals before the build started. It has only the JDK's types, since a plugin
 * that runs goals itself, as Quarkus's dev mode does, loads ours a second time.
 *
 * @param states the state of each execution
 * @param features each feature, with whether it is on
 * @param claim has the extension claim the module's directory if it has not yet, and returns whether it has
 */
public record Forecast(Set<String> states, Set<String> features, BooleanSupplier claim) {
    private static final String NAME = "forecasts";

    public static Forecast of(List<Generation.Preview> previews, BooleanSupplier claim) {
        Set<String> states = new HashSet<>();
        Set<String> features = new HashSet<>();
        for (Generation.Preview preview : previews) {
            states.add(preview.state());
            for (ChosenFeature feature : preview.features()) {
                features.add(keyOf(feature));
            }
        }
        return new Forecast(states, features, claim);
    }

    static String keyOf(ChosenFeature feature) {
        return feature.index() + " " + feature.declared().condition() + " " + feature.on();
    }

    public void announce(BuildSession build, MavenProject project) {
        build.sharedByAllLoaders(NAME).put(BuildModule.folderOf(project), List.of(states, features, claim));
    }

    /** Returns null where no module of the build uses the extension. */
    @SuppressWarnings("unchecked") // As announced.
    static @Nullable Forecast find(BuildModule module) {
        return module.build().sharedByAllLoaders(NAME).get(BuildModule.folderOf(module.project()))
                        instanceof List<?> parts
                ? new Forecast((Set<String>) parts.get(0), (Set<String>) parts.get(1), (BooleanSupplier) parts.get(2))
                : null;
    }

    /** Fails if the features that the goal finds need more of the extension than it did. */
    static void check(@Nullable Forecast forecast, BuildModule module, List<ChosenFeature> features) {
        for (ChosenFeature feature : features) {
            if (!feature.declared().ownsParts()) {
                continue;
            }
            if (forecast == null || !OwnPlugin.isExtensionIn(module.project())) {
                throw ChosenFeature.fault(
                        feature.place(),
                        "a feature's <dependencies> and <modules> need <extensions>true</extensions> in the plugin's declaration");
            } else if (!forecast.features.contains(keyOf(feature))) {
                throw ChosenFeature.fault(
                        feature.place(),
                        "a feature's <dependencies> and <modules> are settled before the build starts, but this one's"
                                + " condition depends on something that the build makes or changes");
            }
        }
    }
}
