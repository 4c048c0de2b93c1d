package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.maven.project.BuildJava;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.ClassPath;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.stubs.Stubs;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Has the stub generator read the features that are off and want stubs. */
record FeatureStubs(ModuleTree tree, List<ChosenFeature> all) {
    private static final int NOTES_SHOWN = 20;

    Stubs.Result generate(Supplier<Map<String, String>> generated) {
        Stubs stubs = new Stubs();
        List<ChosenFeature> stubbed = all.stream()
                .filter(each -> each.isStubbed() && !each.sourceFolders().isEmpty())
                .toList();
        if (stubbed.isEmpty()) {
            return stubs.generate();
        }
        for (ChosenFeature feature : stubbed) {
            DeclaredFeature declared = feature.declared();
            stubs.addFeature(feature.sourceFolders())
                    .nullObjects(declared.nullObjects())
                    .live(declared.live())
                    .inert(declared.inert());
        }
        BuildJava java = tree.settings().java();
        if (java.home() != null) {
            stubs.javaHome(java.home());
        }
        return stubs.sourcePath(ownSources())
                .callers(callers())
                .classPath(tree.module().classPath().forCompiling())
                .generatedSources(generated.get())
                .encoding(Charset.forName(
                        tree.module().project().getProperties().getProperty("project.build.sourceEncoding", "UTF-8")))
                .javacOptions(java.options())
                .generate();
    }

    /** The folders that are compiled with the stubs. */
    List<Path> ownSources() {
        return Stream.concat(
                        all.stream().filter(ChosenFeature::on).flatMap(each -> each.sourceFolders().stream()),
                        tree.module().project().getCompileSourceRoots().stream().map(Path::of))
                .filter(root -> !root.endsWith(tree.module().ownName(ClassPath.STUBS)))
                .distinct()
                .toList();
    }

    /** Another module may not have added its features' folders yet, so all of its src counts. */
    private List<Path> callers() {
        BuildModule module = tree.module();
        List<Path> folders = new ArrayList<>(
                List.of(module.basedir().resolve("src/main"), module.basedir().resolve("src/test")));
        module.project().getTestCompileSourceRoots().forEach(root -> folders.add(Path.of(root)));
        all.stream().filter(ChosenFeature::on).forEach(each -> folders.addAll(each.parts("test/java", "test/kotlin")));
        for (MavenProject other : module.graph().companionsOf(module.project())) {
            folders.add(other.getBasedir().toPath().resolve("src"));
            folders.add(Path.of(other.getBuild().getSourceDirectory()));
        }
        return folders;
    }

    void report(Stubs.Result result) {
        List<Diagnostic> notes = result.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.INFO)
                .toList();
        List<Diagnostic> shown = new ArrayList<>(result.diagnostics());
        int hidden = tree.verbose() ? 0 : Math.max(0, notes.size() - NOTES_SHOWN);
        shown.removeAll(notes.subList(notes.size() - hidden, notes.size()));
        tree.messages().log(shown);
        if (hidden > 0) {
            tree.module()
                    .log()
                    .info(hidden + " more such notes are comments in " + ClassPath.STUBS
                            + "; -Dkconfig.verbose shows all");
        }
    }
}
