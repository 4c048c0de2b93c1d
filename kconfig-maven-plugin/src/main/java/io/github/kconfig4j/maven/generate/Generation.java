package io.github.kconfig4j.maven.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.maven.builddir.GeneratedFiles;
import io.github.kconfig4j.maven.feature.Additions;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.feature.DeclaredFeature;
import io.github.kconfig4j.maven.feature.Features;
import io.github.kconfig4j.maven.feature.LostFeatures;
import io.github.kconfig4j.maven.feature.ModuleDescriptor;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.KeepAll;
import io.github.kconfig4j.maven.project.Messages;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.maven.values.Resolved;
import io.github.kconfig4j.maven.values.TreeSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The job of the generate goals: resolves, clears away what other values left, and writes the outputs. */
public record Generation(
        ModuleValues values, @Nullable String className, List<String> outputs, List<DeclaredFeature> features) {
    private static final String RESOURCES = "generated-resources/kconfig";

    /**
     * What the extension can know of an execution before the build.
     *
     * @param additions the properties and the features' folders
     * @param state all that the module's files depend on, as text
     * @param faults why the goal is going to fail, if it is
     */
    public record Preview(
            ModuleTree tree,
            String edition,
            List<ChosenFeature> features,
            Additions additions,
            String state,
            String faults) {}

    private BuildModule module() {
        return values.tree.module();
    }

    public Preview preview() {
        values.requireEdition();
        Resolved resolved = values.resolved(values.tree.loadQuietly());
        Features chosen = choose(resolved.config);
        new Housekeeping(values, chosen).declare(resolved.config.kconfig());
        List<Diagnostic> faults = values.faults(resolved.plain);
        Additions early = new Additions();
        chosen.addFoldersTo(early);
        early.properties = properties(resolved);
        recording(resolved, chosen, List.of()).announce();
        return new Preview(
                values.tree,
                values.settings.edition(),
                chosen.all(),
                early,
                state(resolved, chosen),
                faults.isEmpty() ? "" : faults.toString());
    }

    /** Tells the build what the goal would make of the module, and changes nothing. */
    public void announce() {
        values.requireEdition();
        Resolved resolved = values.resolved(values.tree.loadQuietly());
        recording(resolved, choose(resolved.config), List.of()).announce();
    }

    public void run() throws MojoFailureException {
        BuildModule module = module();
        Optional<Additions> unchanged = Additions.unchangedSinceLastRun(module.context());
        if (unchanged.isPresent()) {
            unchanged.get().applyTo(module.project());
            return;
        }
        Resolved resolved = values.resolveChecked(values.load());
        Configuration config = resolved.config;
        Features chosen = choose(config);
        String state = state(resolved, chosen);
        if (Output.named(outputs).stream().anyMatch(Output::isUnicode)) {
            values.tree.messages().log(values.tree.shown(config.encodingWarnings(), Messages.TREE_LINES));
        }
        warnOfSharedClass(resolved);
        withdrawMistakenFolders(chosen);
        Additions additions = new Additions();
        Map<Path, Supplier<byte[]>> contents = contents(resolved, additions);
        Housekeeping housekeeping = new Housekeeping(values, chosen);
        housekeeping.declare(config.kconfig());
        GeneratedFiles files = housekeeping.files();
        // A fault in a feature is found before anything is deleted.
        Recording recording = recording(resolved, chosen, chosen.addTo(additions, () -> javaSources(resolved)));
        recording.announce();
        if (recording.isPacked()) {
            contents.put(
                    resource(recording.path(), additions),
                    () -> recording.record().render());
        }
        additions.files.forEach(files::add);
        additions.copies.forEach((file, original) -> files.copy(original, file));
        files.checkCopies();
        housekeeping.prepareFor(state);

        if (!features.isEmpty()) {
            files.add(
                    values.tree.outputDirectory().resolve("features.txt"),
                    chosen.states().getBytes(UTF_8));
        }
        Optional<Path> context = contextFile();
        context.ifPresent(file -> {
            files.add(file, values.context(config).render(file));
            additions.resources.exclude(file);
        });
        List<Path> written = new ArrayList<>(write(resolved, contents, recording.summary(), files));
        context.ifPresent(written::remove);
        int changed = written.size();
        additions.properties = properties(resolved);
        additions.inputs.add(module.basedir().resolve("pom.xml"));
        additions.inputs.addAll(config.kconfig().files().values());
        additions.inputs.addAll(values.layers.files());
        additions.applyTo(module.project());
        additions.remember(module.context());
        module.log()
                .info("Resolved; "
                        + (changed == 0
                                ? "all outputs are up to date"
                                : changed + (changed == 1 ? " file" : " files") + " written"));
    }

    /** An editor looks in one place whatever the output directory is, so of several executions the first writes there. */
    private Optional<Path> contextFile() {
        Path own = values.tree.outputDirectory();
        Path first = module().build().remember(List.of("context", module().basedir()), Path.class, () -> own);
        return Optional.of(module().buildDirectory()
                        .resolve(module().ownName("kconfig"))
                        .resolve(BuildContext.FILE_NAME))
                .filter(unused -> first.equals(own));
    }

    /** The extension has added the folders of a feature that was on until the build changed something. */
    private void withdrawMistakenFolders(Features chosen) {
        Forecast forecast = Forecast.find(module());
        for (ChosenFeature feature : chosen.all()) {
            if (forecast != null && !feature.on() && forecast.features().contains(Forecast.keyOf(feature.turnedOn()))) {
                Additions mistaken = new Additions();
                Features.of(values.tree, List.of(feature.turnedOn())).addFoldersTo(mistaken);
                mistaken.withdrawFrom(module().project());
            }
        }
    }

    public Features choose(Configuration config) {
        List<ChosenFeature> chosen =
                ChosenFeature.choose(features, config, module().places(), KeepAll.isAsked(module().session()));
        new LostFeatures(values.tree).check(chosen);
        return Features.of(values.tree, chosen);
    }

    private String state(Resolved resolved, Features chosen) {
        String head = values.settings.edition() + "\n" + values.tree.settings().encoding() + "\n" + chosen.states();
        return module().build().remember(List.of(resolved, head), String.class, () -> head + resolved.dotConfig());
    }

    private Consumer<Properties> properties(Resolved resolved) {
        boolean withValues = Output.named(outputs).contains(Output.PROJECT_PROPERTIES);
        String edition = values.settings.edition();
        return properties -> {
            resolved.addProperties(properties, withValues);
            properties.setProperty(ModuleValues.EDITION_PROPERTY, edition);
        };
    }

    private String qualifiedName() {
        MavenProject project = module().project();
        return module().build()
                .remember(
                        className == null
                                ? List.of("class", project.getGroupId())
                                : List.of("class", className, project.getArtifactId()),
                        String.class,
                        () -> className == null
                                ? ClassNames.legal(project.getGroupId()) + ".Config"
                                : ClassNames.of(className, project.getArtifactId()));
    }

    private void warnOfSharedClass(Resolved resolved) {
        BuildModule module = module();
        if (module.graph().modules().size() > 1
                && javaClassName().isPresent()
                && !module.project().getPackaging().equals("pom")) {
            module.build()
                    .single(ClassNames.class, ClassNames::new)
                    .add(new ClassNames.Use(
                            module.project().getArtifactId(),
                            qualifiedName(),
                            resolved,
                            ModuleDescriptor.isIn(module.project())))
                    .ifPresent(
                            harm -> values.tree.messages().warn(module.places().of("className"), harm));
        }
    }

    private Format javaClass() {
        String name = qualifiedName();
        return module().build().remember(List.of("format", name), Format.class, () -> Format.javaClass(name));
    }

    private String classFile() {
        return qualifiedName().replace('.', '/') + ".java";
    }

    /** Returns the full name of the class of constants, unless that is not among the outputs. */
    public Optional<String> javaClassName() {
        return Output.named(outputs).contains(Output.JAVA) ? Optional.of(qualifiedName()) : Optional.empty();
    }

    /** Returns that class for any values. */
    public String javaSource(Configuration config) {
        return new String(config.render(javaClass()), UTF_8);
    }

    private Map<String, String> javaSources(Resolved resolved) {
        return javaClassName().isPresent()
                ? Map.of(classFile(), new String(resolved.render(javaClass()), UTF_8))
                : Map.of();
    }

    private Recording recording(Resolved resolved, Features chosen, List<String> stubs) {
        return new Recording(
                values, resolved, chosen, stubs, Output.named(outputs).contains(Output.ARCHIVE_CONFIG));
    }

    /** Returns the files that follow from the values alone. */
    private Map<Path, Supplier<byte[]>> contents(Resolved resolved, Additions additions) {
        Set<Output> wanted = Output.named(outputs);
        Format javaClass = javaClass();
        Map<Path, Supplier<byte[]>> contents = new TreeMap<>();
        BiConsumer<Path, Format> add = (file, format) -> contents.put(file, () -> resolved.render(format));
        wanted.forEach(output -> output.files()
                .forEach((file, format) ->
                        add.accept(values.tree.outputDirectory().resolve(file), format)));
        if (wanted.contains(Output.PROPERTIES)) {
            add.accept(resource(classFile(), additions).resolveSibling("kconfig.properties"), Format.PROPERTIES);
        }
        if (wanted.contains(Output.JAVA)) {
            Path root = module().buildDirectory().resolve(module().ownName("generated-sources/kconfig"));
            add.accept(root.resolve(classFile()), javaClass);
            additions.sourceRoots.add(root);
        }
        return contents;
    }

    /** Returns where a generated resource goes, and makes that folder one of the module's. */
    private Path resource(String path, Additions additions) {
        Path root = module().buildDirectory().resolve(module().ownName(RESOURCES));
        additions.resources.add(root);
        return root.resolve(path);
    }

    /** Returns the files that changed. {@code recorded} is what else than the values their contents hold. */
    private List<Path> write(
            Resolved resolved, Map<Path, Supplier<byte[]>> contents, String recorded, GeneratedFiles files) {
        TreeSettings tree = values.tree.settings();
        OutputStamp stamp = new OutputStamp(
                module().cacheDirectory().resolve(module().ownName(qualifiedName()) + ".stamp"),
                contents.keySet(),
                resolved,
                generator() + tree.sourceTree() + tree.encoding() + recorded,
                tree.variables());
        boolean current = stamp.isCurrent();
        if (current) {
            contents.keySet().forEach(files::keep);
        } else {
            contents.forEach((file, content) -> files.add(file, content.get()));
        }

        List<Path> changed = files.write(module()::write);

        if (!current) {
            stamp.save();
        }
        return changed;
    }

    /** Names the plugin's jars by size and time too, since a local build can replace them under one version. */
    private String generator() {
        MojoExecution execution = module().execution();
        return execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals(execution.getGroupId()))
                .map(Artifact::getFile)
                .map(jar -> Disk.stamp(jar.toPath()) + "\n")
                .collect(Collectors.joining());
    }
}
