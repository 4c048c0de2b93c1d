package io.github.kconfig4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Puts the files of the features that are on into the build, and stubs in the place of those that are off. */
record Features(ModuleTree tree, List<ChosenFeature> all) {
    static final String STUBS = "generated-sources/kconfig-stubs";

    /** One line for each feature. */
    String states() {
        return all.stream()
                .map(each -> each.name(tree.module().basedir()) + ": "
                        + (each.on() ? "on" : each.isStubbed() ? "stubs" : "off") + "\n")
                .collect(Collectors.joining());
    }

    /** {@code generated} are sources, by their paths from a source root, that may not be on disk yet. */
    void addTo(Additions additions, GeneratedFiles files, Supplier<Map<String, String>> generated) {
        BuildModule module = tree.module();
        all.forEach(each -> each.checkFolders(module));
        all.forEach(each -> additions.inputs.addAll(each.folders()));
        List<ChosenFeature> on = all.stream().filter(ChosenFeature::on).toList();
        for (ChosenFeature feature : on) {
            additions.sourceRoots.addAll(feature.sourceFolders());
            additions.testSourceRoots.addAll(feature.parts("test/java", "test/kotlin"));
        }
        Map<String, String> stubs = new FeatureStubs(tree, all).generate(generated);
        Path stubRoot = module.buildDirectory().resolve(STUBS);
        stubs.forEach((file, source) -> files.add(stubRoot.resolve(file), source.getBytes(UTF_8)));
        if (!stubs.isEmpty()) {
            additions.sourceRoots.add(stubRoot);
        }
        new ModuleDescriptor(module, all).addTo(additions, files, stubs.keySet());
        new FeatureResources(tree, on, files).addTo(additions);
        states().lines().forEach(line -> module.log().info("Feature " + line));
    }
}
