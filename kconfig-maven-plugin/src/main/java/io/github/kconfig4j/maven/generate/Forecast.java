package io.github.kconfig4j.maven.generate;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the extension found for a module's generate goals, before the build started. */
public final class Forecast {
    public final List<Generation.Preview> previews = new ArrayList<>();

    /** Deletes what other values left, once, and returns whether the build directory holds nothing from before. */
    final BooleanSupplier begin;

    /** By folder, since a forked build has a copy of the project. */
    private static final class All {
        final Map<File, Forecast> byFolder = new HashMap<>();
    }

    public Forecast(BuildSession build, MavenProject project, BooleanSupplier begin) {
        this.begin = begin;
        build.single(All.class, All::new).byFolder.put(project.getBasedir(), this);
    }

    /** Returns null where no module of the build uses the extension. */
    static @Nullable Forecast find(BuildSession build, MavenProject project) {
        return build.single(All.class, All::new).byFolder.get(project.getBasedir());
    }

    public Stream<ChosenFeature> features() {
        return previews.stream().flatMap(preview -> preview.features().stream());
    }

    boolean foresaw(ChosenFeature feature) {
        return features()
                .anyMatch(each -> each.index() == feature.index()
                        && each.place().equals(feature.place())
                        && each.on() == feature.on());
    }

    boolean foresaw(String state) {
        return previews.stream().anyMatch(preview -> preview.state().equals(state));
    }

    /** Fails if the features that the goal finds need more of the extension than it did. */
    static void check(@Nullable Forecast plan, BuildModule module, String state, List<ChosenFeature> features) {
        Plugin plugin = OwnPlugin.of(module.project());
        for (ChosenFeature feature : features) {
            if (!feature.declared().ownsParts()) {
                continue;
            }
            if (plan == null || plugin == null || !plugin.isExtensions()) {
                throw ChosenFeature.fault(
                        feature.place(),
                        "a feature's <dependencies> and <modules> need <extensions>true</extensions> in the plugin's declaration");
            } else if (!plan.foresaw(feature)) {
                throw ChosenFeature.fault(
                        feature.place(),
                        "a feature's <dependencies> and <modules> are settled before the build starts, but this one's"
                                + " condition depends on something that the build makes or changes");
            }
        }
        if (plan != null && !plan.foresaw(state)) {
            // The build cache would store the result under the values that the extension saw.
            module.session().getUserProperties().setProperty("maven.build.cache.skipSave", "true");
        }
    }
}
