package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.archives.check.AbsentPart;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.record.ClassPathRecords;
import io.github.kconfig4j.record.Libraries;
import io.github.kconfig4j.record.RecordFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/**
 * The project's compile class path, resolved only when asked for. A module of the same reactor may not be compiled yet, so
 * its sources stand in for its classes.
 */
public record ClassPath(Resolution resolution) implements Supplier<List<Path>>, Libraries {
    /** The folder of the stubs' sources, in the build directory. */
    public static final String STUBS = "generated-sources/kconfig-stubs";

    private static final Set<String> SCOPES = Set.of("compile", "provided", "system");

    private BuildSession build() {
        return BuildSession.of(resolution.session());
    }

    /** Returns all that code may be compiled against. */
    public List<Path> forCompiling() {
        return entries(any -> true, (artifact, module) -> Stream.concat(fileOf(artifact), sourceRootsOf(module)));
    }

    /** Kotlin's plugin compiles its usual folder without telling Maven, or tells it late. */
    public static Stream<Path> sourceRootsOf(MavenProject module) {
        return Stream.concat(
                module.getCompileSourceRoots().stream().map(Path::of),
                Stream.of(BuildModule.folderOf(module).resolve("src/main/kotlin"))
                        .filter(Files::isDirectory));
    }

    /** Returns what the probes ask. A module of this build counts as it is going to be, and without its stubs. */
    @Override
    public List<Path> get() {
        return entries(this::isAtHand, (artifact, module) -> {
            build().lineups().resolveIfReady(module);
            Path stubs = BuildModule.buildDirectory(module).resolve(STUBS);
            return Stream.of(
                            fileOf(artifact),
                            module.getCompileSourceRoots().stream()
                                    .filter(root -> !root.startsWith(stubs.toString()))
                                    .map(Path::of),
                            build().lineups()
                                    .partsOf(module)
                                    .filter(Lineup.Part::on)
                                    .flatMap(part -> part.folders().entrySet().stream())
                                    .filter(folder -> folder.getValue() == AbsentPart.Kind.CODE)
                                    .map(Map.Entry::getKey))
                    .flatMap(each -> each);
        });
    }

    /** What a repository has of a module that is yet to be built is from an earlier build. */
    private boolean isAtHand(Artifact artifact) {
        return !build().builds(artifact)
                || build().graph()
                                .moduleOf(artifact)
                                .orElseThrow()
                                .getArtifact()
                                .getFile()
                        != null;
    }

    private List<Path> entries(
            Predicate<Artifact> isFetched, BiFunction<Artifact, MavenProject, Stream<Path>> ofModule) {
        List<Path> entries = new ArrayList<>();
        for (Artifact artifact : resolve(each -> SCOPES.contains(each.getScope()), isFetched)) {
            build().graph()
                    .moduleOf(artifact)
                    .map(module -> ofModule.apply(artifact, module))
                    .orElseGet(() -> Stream.of(requiredFile(artifact)))
                    .forEach(entries::add);
        }
        return entries;
    }

    /** A library that is there only at run time counts too. */
    @Override
    public Optional<List<RecordFile>> recordsOf(String name) {
        List<Artifact> artifacts = resolve(
                each -> ModuleGraph.nameOf(each.getArtifact()).equals(name)
                        && !each.getScope().equals("test"),
                each -> !build().builds(each));
        List<RecordFile> records = new ArrayList<>();
        for (Artifact artifact : artifacts) {
            if (build().builds(artifact)) {
                MavenProject module = build().graph().moduleOf(artifact).orElseThrow();
                build().lineups().resolve(module);
                build().lineups().of(module).stream()
                        .filter(each -> each.packsRecord)
                        .forEach(each -> records.add(each.record()));
            } else {
                records.addAll(ClassPathRecords.in(requiredFile(artifact), name));
            }
        }
        return artifacts.isEmpty() ? Optional.empty() : Optional.of(records);
    }

    private List<Artifact> resolve(Predicate<Dependency> isWanted, Predicate<Artifact> isFetched) {
        DependencyResolutionResult result =
                resolution.of(each -> isWanted.test(each) && isFetched.test(each.getArtifact()));
        if (!result.getCollectionErrors().isEmpty()) {
            throw unresolved(String.valueOf(result.getCollectionErrors().get(0).getMessage()));
        }
        return Resolution.all(result).stream()
                .filter(isWanted)
                .map(Dependency::getArtifact)
                .toList();
    }

    private static Stream<Path> fileOf(Artifact artifact) {
        return Stream.ofNullable(artifact.getFile()).map(File::toPath);
    }

    private static Path requiredFile(Artifact artifact) {
        return fileOf(artifact).findFirst().orElseThrow(() -> unresolved(artifact.toString()));
    }

    private static KconfigException unresolved(String what) {
        return new KconfigException(Diagnostic.error(
                "class-path",
                Location.of("pom.xml"),
                "the compile class path is needed, but this does not resolve: " + what));
    }
}
