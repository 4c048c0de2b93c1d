package io.github.kconfig4j.maven;

import io.github.kconfig4j.stubs.StubGenerator;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Has the stub generator read the features that are off and want stubs. */
record FeatureStubs(ModuleTree tree, List<ChosenFeature> all) {
    /** Returns the stubs' sources by their paths from a source root. */
    Map<String, String> generate(Supplier<Map<String, String>> generated) {
        List<Path> sources = folders(ChosenFeature::isStubbed)
                .flatMap(folder -> Disk.find(folder, ".java").stream())
                .filter(file -> !file.toString().endsWith("-info.java"))
                .toList();
        if (sources.isEmpty()) {
            return Map.of();
        }
        MavenProject project = tree.module().project();
        List<Path> context = new ArrayList<>(folders(ChosenFeature::on).toList());
        project.getCompileSourceRoots().stream()
                .map(Path::of)
                .filter(root -> !root.endsWith(Features.STUBS))
                .forEach(context::add);
        context.addAll(tree.module().classPath().get());
        return StubGenerator.generate(
                sources,
                generated.get(),
                context,
                Charset.forName(project.getProperties().getProperty("project.build.sourceEncoding", "UTF-8")));
    }

    private Stream<Path> folders(Predicate<ChosenFeature> wanted) {
        return all.stream().filter(wanted).flatMap(each -> each.sourceFolders().stream());
    }
}
