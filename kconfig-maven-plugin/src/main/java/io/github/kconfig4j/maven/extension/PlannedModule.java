package io.github.kconfig4j.maven.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.builddir.Leftovers;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.feature.ModuleDescriptor;
import io.github.kconfig4j.maven.generate.Forecast;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the extension found for one module, and what it does when that module's build begins. */
final class PlannedModule {
    private static final Logger LOG = LoggerFactory.getLogger(PlannedModule.class);

    final MavenProject project;
    final List<Generation.Preview> previews;
    final List<Dependency> removed = new ArrayList<>();

    /** Warnings for when its build begins, by the module that each is about. */
    final Map<String, String> doubts = new TreeMap<>();

    /** Why an execution has no preview. The goal itself reports that, unless the build mends it first. */
    @Nullable
    RuntimeException failure;

    private final BuildSession build;
    private final Forecast forecast;
    private byte[] publishedPom = {};
    private @Nullable String ownState;
    private String state = "";
    private boolean begun;
    private boolean cleaned;

    PlannedModule(MavenProject project, BuildSession build) {
        this.project = project;
        this.build = build;
        forecast = new Forecast(build, project, this::begin);
        previews = forecast.previews;
    }

    Stream<ChosenFeature> features() {
        return forecast.features();
    }

    /** Returns a checksum of its values and of the dependencies that it lost, or "" if it has neither. */
    String ownState() {
        if (ownState == null) {
            ownState = previews.isEmpty() && removed.isEmpty() && isKnown()
                    ? ""
                    : Disk.checksum(previews.stream()
                                            .map(Generation.Preview::state)
                                            .collect(Collectors.joining())
                                    + removed.stream()
                                            .map(Dependency::getManagementKey)
                                            .toList())
                            + " ";
        }
        return ownState;
    }

    /** Returns false if it has values that the extension could not work out beforehand. */
    boolean isKnown() {
        Plugin plugin = OwnPlugin.of(project);
        return failure == null
                && (plugin == null
                        || plugin.isExtensions()
                        || OwnPlugin.generating(plugin).isEmpty());
    }

    /** Takes all that the module's files depend on. */
    void settle(String wholeState) {
        state = wholeState;
    }

    /** Returns whether the build directory holds what a build with other values made. */
    synchronized boolean holdsOtherValues() {
        return !begun
                && Files.exists(stateFile())
                && !Arrays.equals(Disk.contentOf(stateFile()), state.getBytes(ISO_8859_1))
                && Files.exists(Path.of(project.getBuild().getOutputDirectory()));
    }

    String otherValues() {
        return project.getArtifactId() + " was last built with other values, and these goals do not build it again";
    }

    void noteInstalled(MavenSession session) {
        if (!state.isEmpty()) {
            new InstalledCopy(session, project).note(doubts.isEmpty() ? state : "");
        }
    }

    private String faults() {
        return (failure == null ? "" : failure.toString())
                + previews.stream().map(Generation.Preview::faults).collect(Collectors.joining());
    }

    /** Sets the properties, and shows the build cache extension the values and the features' folders. */
    void changeModel() {
        previews.forEach(preview -> preview.properties().accept(project.getProperties()));
        project.getBuild().setFinalName(ModuleFolders.expand(project.getBuild().getFinalName(), project));
        Plugin plugin = OwnPlugin.of(project);
        if (plugin == null) {
            return;
        }
        // The cache's key holds each plugin's executions, but no property.
        PluginExecution marker = new PluginExecution();
        marker.setId("values-" + Disk.checksum(state + faults()));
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

    void publish(byte[] pom) {
        publishedPom = pom;
        project.setPomFile(pomFile().toFile());
        restorePom();
    }

    private Path pomFile() {
        return BuildModule.cacheDirectory(project).resolve("pom.xml");
    }

    /** Deletes what other values left, once, and returns whether the build directory holds nothing from before. */
    synchronized boolean begin() {
        // A build that is going to fail changes nothing.
        if (!begun && faults().isEmpty()) {
            begun = true;
            doubts.forEach((module, text) -> {
                if (build.isFirst("doubt", module)) {
                    LOG.warn(text);
                }
            });
            byte[] before = Disk.contentOf(stateFile());
            if (!Arrays.equals(before, state.getBytes(ISO_8859_1))) {
                // A later build of a dependent alone may start no extension.
                if (!previews.isEmpty()) {
                    Leftovers.clearDependentsOf(project, build, true);
                }
                // What is there before any build was put there by someone else.
                if (before.length > 0 || wasBuilt()) {
                    Leftovers.deleteCopiedResources(
                            project, ChosenFeature.resourceFolders(features().toList()));
                    Leftovers.delete(project, Leftovers.everything(project, build));
                }
                cleaned = true;
                saveState();
            }
        }
        return cleaned;
    }

    private boolean wasBuilt() {
        return Files.exists(Path.of(project.getBuild().getOutputDirectory()))
                || Files.exists(BuildModule.buildDirectory(project).resolve("maven-archiver"))
                || previews.stream()
                        .anyMatch(each ->
                                Files.exists(each.tree().outputDirectory().resolve(".generated")));
    }

    /** Writes again what mvn clean deleted. */
    synchronized void afterClean() {
        restorePom();
        cleaned |= begun;
        if (begun && !state.isEmpty()) {
            saveState();
        }
    }

    private void saveState() {
        new OutputFiles().add(stateFile(), state.getBytes(ISO_8859_1)).write();
    }

    private void restorePom() {
        if (publishedPom.length > 0) {
            new OutputFiles().add(pomFile(), publishedPom).write();
        }
    }

    private Path stateFile() {
        return Leftovers.stateFile(project);
    }
}
