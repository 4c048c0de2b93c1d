package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.feature.ModuleDescriptor;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the extension found for one module. */
final class PlannedModule {
    final MavenProject project;

    /** The user's own POM. */
    final File pom;

    final List<Generation.Preview> previews = new ArrayList<>();

    /** Null if no feature that is off has a say in its dependencies. */
    @Nullable
    Departures departures;

    /** Why an execution has no preview. The goal itself reports that, unless the build mends it first. */
    @Nullable
    RuntimeException failure;

    /** All that its files depend on, once {@link ModuleStates} has settled it. */
    ModuleStates.State state = ModuleStates.State.NONE;

    /** Whether a goal that may pack has been typed for it. */
    boolean ranTypedGoal;

    PlannedModule(MavenProject project) {
        this.project = project;
        pom = project.getFile();
    }

    List<Dependency> removed() {
        return departures == null ? List.of() : departures.gone;
    }

    List<ChosenFeature> features() {
        List<ChosenFeature> features = new ArrayList<>();
        for (Generation.Preview preview : previews) {
            features.addAll(preview.features());
        }
        return features;
    }

    /** Returns false if it has values that the extension could not work out beforehand. */
    boolean isKnown() {
        Plugin plugin = OwnPlugin.of(project);
        return failure == null
                && (plugin == null
                        || plugin.isExtensions()
                        || OwnPlugin.generating(plugin).isEmpty());
    }

    /** Returns why its build is going to fail, or "". */
    String faults() {
        StringBuilder faults = new StringBuilder(failure == null ? "" : failure.toString());
        for (Generation.Preview preview : previews) {
            faults.append(preview.faults());
        }
        return faults.toString();
    }

    /** Adds the properties and the features' folders, and shows both to the build cache extension. */
    void changeModel() {
        previews.forEach(preview -> preview.additions().applyTo(project));
        project.getBuild().setFinalName(ModuleFolders.expand(project.getBuild().getFinalName(), project));
        Plugin plugin = OwnPlugin.of(project);
        if (plugin == null) {
            return;
        }
        // The cache's key holds each plugin's executions, but no property.
        PluginExecution marker = new PluginExecution();
        marker.setId("values-" + Disk.checksum(state.text() + faults()));
        plugin.addExecution(marker);
        List<Path> inputs = new ArrayList<>();
        features().forEach(feature -> inputs.addAll(feature.folders()));
        previews.forEach(preview -> inputs.add(preview.tree().settings().top().getParent()));
        inputs.add(project.getBasedir().toPath().resolve(ModuleDescriptor.MAIN));
        for (int i = 0; i < inputs.size(); i++) {
            project.getProperties()
                    .setProperty(
                            "maven.build.cache.input.kconfig" + i, inputs.get(i).toString());
        }
    }
}
