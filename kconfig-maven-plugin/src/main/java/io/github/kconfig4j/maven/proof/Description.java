package io.github.kconfig4j.maven.proof;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.feature.ModuleDescriptor;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.project.BuildJava;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.CompilerSettings;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.proof.project.Compiler;
import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.proof.project.Processors;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.stubs.run.OtherJdk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/** Describes one module to the proof, whatever this build has made of it so far. {@code names} gives the name of a folder. */
record Description(
        MavenProject project,
        Reactor reactor,
        Graphs graphs,
        MavenSession session,
        ToolchainManager toolchains,
        Function<Path, String> names) {

    private static final String LOMBOK = "org.projectlombok:lombok";

    ProjectModule module(boolean isChecked) {
        List<Part> parts = new ArrayList<>(List.of(new Part(
                project.getArtifactId(),
                Condition.ALWAYS,
                written(sourceRoots(false)),
                written(sourceRoots(true)),
                written(foldersOf(project.getResources())),
                written(foldersOf(project.getTestResources())),
                null)));
        for (Reactor.Execution execution : reactor.executionsOf(project)) {
            execution.features().forEach(feature -> parts.add(partOf(feature, execution.on(feature))));
        }
        return new ProjectModule(
                ModuleGraph.nameOf(project),
                reactor.built(project),
                isChecked && !project.getPackaging().equals("pom"),
                BuildModule.folderOf(project).resolve("src"),
                parts,
                compiler(false),
                compiler(true),
                mayGenerate(),
                ModuleDescriptor.isIn(project),
                constants(),
                new ModuleClassPaths(project, graphs));
    }

    private Part partOf(ChosenFeature feature, Condition on) {
        return new Part(
                feature.folders().stream().findFirst().map(names).orElse(feature.condition()),
                on,
                feature.sourceFolders(),
                feature.parts("test/java", "test/kotlin"),
                feature.parts("resources"),
                feature.parts("test/resources"),
                feature.stubSettings().orElse(null));
    }

    private Stream<Path> sourceRoots(boolean ofTests) {
        return Stream.concat(
                        (ofTests ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots()).stream(),
                        Stream.of(ofTests ? "src/test/kotlin" : "src/main/kotlin"))
                .map(this::folder);
    }

    private Stream<Path> foldersOf(List<Resource> resources) {
        return resources.stream().map(each -> folder(each.getDirectory()));
    }

    private Path folder(String name) {
        return BuildModule.folderOf(project).resolve(name).normalize();
    }

    /** Leaves out what the build has made, and the folders of the features that it has turned on. */
    private List<Path> written(Stream<Path> folders) {
        List<Path> ofFeatures = reactor.executionsOf(project).stream()
                .flatMap(execution -> execution.features().stream())
                .flatMap(feature -> feature.folders().stream())
                .toList();
        return folders.filter(
                        folder -> !isGenerated(folder) && ofFeatures.stream().noneMatch(folder::startsWith))
                .distinct()
                .toList();
    }

    private boolean isGenerated(Path folder) {
        return folder.startsWith(BuildModule.buildDirectory(project));
    }

    private Compiler compiler(boolean ofTests) {
        MavenSession own = session.clone();
        own.setCurrentProject(project);
        CompilerSettings settings = CompilerSettings.of(project, own, ofTests);
        BuildJava java = BuildJava.of(settings, toolchains);
        String ours = BuildModule.buildDirectory(project)
                .resolve("generated-sources/kconfig")
                .toString();
        return new Compiler(
                java.home(),
                java.options(),
                settings.encoding(),
                settings.takes(),
                sourceRoots(ofTests)
                        .filter(folder ->
                                isGenerated(folder) && !folder.toString().startsWith(ours))
                        .distinct()
                        .toList(),
                processors(settings, java));
    }

    private Processors processors(CompilerSettings settings, BuildJava java) {
        List<Dependency> path = settings.processorPath();
        Optional<Dependency> lombok = path.stream()
                .filter(each -> ModuleGraph.nameOf(each).equals(LOMBOK))
                .findFirst();
        try {
            return new Processors(
                    settings.searchesForProcessors(OtherJdk.version(java.home())),
                    lombok.flatMap(this::withVersion).map(each -> graphs.fetch(project, each)),
                    path.size() > lombok.stream().count());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the JDK in " + java.home() + ": " + e, e);
        }
    }

    private Optional<Dependency> withVersion(Dependency dependency) {
        return dependency.getVersion() != null
                ? Optional.of(dependency)
                : Stream.ofNullable(project.getDependencyManagement())
                        .flatMap(management -> management.getDependencies().stream())
                        .filter(each -> ModuleGraph.nameOf(each).equals(ModuleGraph.nameOf(dependency)))
                        .findFirst();
    }

    /** Nothing tells what another plugin does, so any that the POM adds to the usual ones counts. */
    private boolean mayGenerate() {
        return Stream.of(false, true)
                        .anyMatch(ofTests ->
                                CompilerSettings.of(project, session, ofTests).hasExtras())
                || project.getBuildPlugins().stream()
                        .filter(plugin -> !plugin.getKey().equals(OwnPlugin.KEY))
                        .anyMatch(plugin -> plugin.getExecutions().stream()
                                .anyMatch(each -> !plugin.getGroupId().equals("org.apache.maven.plugins")
                                        || !each.getId().startsWith("default-")));
    }

    private Map<String, Function<Point, String>> constants() {
        Map<String, Function<Point, String>> sources = new TreeMap<>();
        for (Reactor.Execution execution : reactor.executionsOf(project)) {
            Generation generation = execution.generation();
            generation
                    .javaClassName()
                    .ifPresent(name -> sources.put(name, point -> generation.javaSource(point.tree(execution.tree()))));
        }
        return sources;
    }
}
