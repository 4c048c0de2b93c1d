package io.github.kconfig4j.maven.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.ClassPath;
import io.github.kconfig4j.maven.project.Lineup;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.record.RecordFile;
import io.github.kconfig4j.stubs.run.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Puts the files of the features that are on into the build, and stubs in the place of those that are off. {@code states} has one line for each feature. */
public record Features(ModuleTree tree, List<ChosenFeature> all, String states) {

    public static Features of(ModuleTree tree, List<ChosenFeature> all) {
        Path basedir = tree.module().basedir();
        StringBuilder states = new StringBuilder();
        for (ChosenFeature feature : all) {
            states.append(feature.name(basedir))
                    .append(": ")
                    .append(state(feature))
                    .append('\n');
        }
        return new Features(tree, all, states.toString());
    }

    private static String state(ChosenFeature feature) {
        return feature.on() ? "on" : feature.isStubbed() ? "stubs" : "off";
    }

    private List<ChosenFeature> on() {
        return all.stream().filter(ChosenFeature::on).toList();
    }

    /** Adds the folders of the features that are on, which needs no file to be written. */
    public void addFoldersTo(Additions additions) {
        if (all.isEmpty()) {
            return;
        }
        for (ChosenFeature feature : on()) {
            additions.sourceRoots.addAll(feature.sourceFolders());
            additions.testSourceRoots.addAll(feature.parts("test/java", "test/kotlin"));
        }
        new FeatureResources(tree, on()).addFoldersTo(additions);
    }

    /** {@code generated} are sources, by their paths from a source root, that may not be on disk yet. Returns the full names of the stubs. */
    public List<String> addTo(Additions additions, Supplier<Map<String, String>> generated) {
        BuildModule module = tree.module();
        if (all.isEmpty()) {
            new ModuleDescriptor(module, all).addTo(additions, Set.of());
            return List.of();
        }
        all.forEach(each -> each.checkFolders(module, tree.messages()));
        all.forEach(each ->
                each.declared().unknownStubs().ifPresent(text -> tree.messages().warn(each.place(), text)));
        all.forEach(each -> additions.inputs.addAll(each.folders()));
        addFoldersTo(additions);
        FeatureStubs generator = new FeatureStubs(tree, all);
        Request.Answer result = generator.generate(generated);
        Map<String, String> stubs = result.sources();
        Path stubRoot = module.buildDirectory().resolve(module.ownName(ClassPath.STUBS));
        stubs.forEach((file, source) -> additions.files.put(stubRoot.resolve(file), source.getBytes(UTF_8)));
        if (!stubs.isEmpty()) {
            additions.sourceRoots.add(stubRoot);
        }
        if (all.stream().anyMatch(ChosenFeature::isStubbed)) {
            additions.inputs.addAll(new StubLayout(module, all).inputs());
        }
        new ModuleDescriptor(module, all).addTo(additions, stubs.keySet());
        new FeatureResources(tree, on()).addFilesTo(additions);
        for (ChosenFeature feature : all) {
            boolean skipsFiles = result.skipped().stream()
                    .anyMatch(file -> feature.sourceFolders().stream().anyMatch(file::startsWith));
            module.log()
                    .info("Feature " + feature.name(module.basedir()) + ": "
                            + (skipsFiles ? "off, with files that cannot be stubbed" : state(feature)));
        }
        generator.report(result);
        return stubs.keySet().stream()
                .map(file -> file.replaceFirst("\\.java$", "").replace('/', '.'))
                .toList();
    }

    /** Returns them as a record lists them. */
    public List<RecordFile.Feature> recorded() {
        return all.stream()
                .map(each -> new RecordFile.Feature(each.condition(), state(each)))
                .toList();
    }

    /** Returns those that own files or libraries in this module. */
    public List<Lineup.Part> parts() {
        return all.stream()
                .map(ChosenFeature::asPart)
                .filter(part ->
                        !part.folders().isEmpty() || !part.dependencies().isEmpty())
                .toList();
    }

    public boolean lacksAny() {
        return all.stream().anyMatch(each -> !each.on());
    }
}
