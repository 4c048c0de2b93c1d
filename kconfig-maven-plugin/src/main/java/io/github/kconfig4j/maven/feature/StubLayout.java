package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.archives.check.AbsentPart;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.ClassPath;
import io.github.kconfig4j.maven.project.Lineup;
import io.github.kconfig4j.maven.project.Lineups;
import io.github.kconfig4j.stubs.survey.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.project.MavenProject;

/** Tells the stub generator where the code around a module's features lies. */
record StubLayout(BuildModule module, List<ChosenFeature> features) {
    Layout layout() {
        List<Path> dependents = new ArrayList<>();
        List<Path> absent = new ArrayList<>();
        features.forEach(each -> absent.addAll(absentIn(each.asPart())));
        warnOfUnseenModules();
        Lineups lineups = module.build().lineups();
        // Another execution may have features of its own.
        lineups.partsOf(module.project()).forEach(part -> absent.addAll(absentIn(part)));
        for (MavenProject other : module.graph().dependentsOf(List.of(module.project()))) {
            if (!lineups.off().containsKey(other)) {
                if (!lineups.resolveIfReady(other) && stubsOnlyUsed()) {
                    module.log()
                            .warn("The tree of " + other.getArtifactId() + " does not load yet, so the stubs of "
                                    + module.project().getArtifactId() + " have what any of its features uses");
                }
                dependents.addAll(declaredFolders(other));
                lineups.partsOf(other).forEach(part -> {
                    dependents.addAll(codeOf(part));
                    absent.addAll(absentIn(part));
                });
            }
        }
        return new Layout(
                sourcePath(),
                normal(module.classPath().forCompiling().stream()),
                callers(),
                dependents,
                absent,
                application());
    }

    private boolean stubsOnlyUsed() {
        return features.stream()
                .anyMatch(each -> each.isStubbed() && each.declared().stubsOnlyUsed());
    }

    /** Maven reads no other module's POM when it is started in a module's own folder. */
    private void warnOfUnseenModules() {
        MavenProject parent = module.project().getParent();
        if (stubsOnlyUsed()
                && parent != null
                && parent.getFile() != null
                && parent.getModules().size() > 1
                && module.graph().mayLackHeirsOf(parent.getFile().toPath())) {
            module.log()
                    .warn("The stubs of " + module.project().getArtifactId() + " lack what the other modules of "
                            + parent.getArtifactId()
                            + " use, since those are not in this build; start it in the top folder, with -pl");
        }
    }

    /** Returns the module's folders in which a change can change its stubs. */
    List<Path> inputs() {
        return Stream.concat(sourcePath().stream(), callers().stream()).toList();
    }

    private List<Path> sourcePath() {
        return normal(Stream.concat(
                        on().flatMap(each -> each.sourceFolders().stream()), ClassPath.sourceRootsOf(module.project()))
                .filter(root -> !root.endsWith(module.ownName(ClassPath.STUBS))));
    }

    private List<Path> callers() {
        return normal(Stream.concat(declaredFolders(module.project()).stream(), tests()));
    }

    /** Plugins may not have added their source roots yet, so all of src counts. */
    private static List<Path> declaredFolders(MavenProject project) {
        Build build = project.getBuild();
        return normal(Stream.of("src", build.getSourceDirectory(), build.getTestSourceDirectory())
                .map(BuildModule.folderOf(project)::resolve));
    }

    private Stream<Path> tests() {
        return Stream.concat(
                module.project().getTestCompileSourceRoots().stream().map(Path::of),
                on().flatMap(each -> each.parts("test/java", "test/kotlin").stream()));
    }

    private List<Path> application() {
        Stream<Path> others = module.graph().companionsOf(module.project()).stream()
                .flatMap(other -> Stream.of("src", other.getBuild().getSourceDirectory())
                        .map(BuildModule.folderOf(other)::resolve));
        return normal(Stream.of(Stream.of("src/main", "src/test").map(module.basedir()::resolve), tests(), others)
                .flatMap(each -> each));
    }

    private Stream<ChosenFeature> on() {
        return features.stream().filter(ChosenFeature::on);
    }

    private static List<Path> codeOf(Lineup.Part part) {
        return part.folders().entrySet().stream()
                .filter(each -> each.getValue() == AbsentPart.Kind.CODE || each.getValue() == AbsentPart.Kind.TEST_CODE)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Set<Path> absentIn(Lineup.Part part) {
        return part.on() ? Set.of() : part.folders().keySet();
    }

    private static List<Path> normal(Stream<Path> paths) {
        return paths.map(path -> path.toAbsolutePath().normalize()).distinct().toList();
    }
}
