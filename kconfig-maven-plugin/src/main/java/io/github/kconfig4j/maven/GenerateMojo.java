package io.github.kconfig4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Resolves the configuration and writes the outputs. The same job as generate-config, for typing. */
@Mojo(name = "generate", threadSafe = true)
public class GenerateMojo extends ValuesMojo {
    static final String STUBS = "generated-sources/kconfig-stubs";
    private static final String RESOURCES = "generated-resources/kconfig";

    /** The qualified name of the Java class. By default it is <code>Config</code> in the package of the group id. */
    @Parameter(property = "kconfig.className")
    private @Nullable String className;

    /** What to produce: config, auto-conf, json, cmake, headers, rustc-cfg, java, properties, project-properties. By default, all but rustc-cfg. */
    @Parameter(property = "kconfig.outputs")
    private List<String> outputs = List.of();

    /** Source folders, each with a <code>directory</code>, the <code>condition</code> under which it is compiled, and whether it has <code>stubs</code>. */
    @Parameter
    private List<Feature> features = List.of();

    /** Maven fills the fields. */
    public GenerateMojo() {}

    @Override
    void run() throws MojoFailureException {
        Set<Output> wanted = Output.named(outputs);
        String name = className != null ? className : packageOf(project.getGroupId()) + ".Config";
        Format javaClass = Format.javaClass(name);
        Configuration config = resolveChecked(load());

        String classFile = name.replace('.', '/') + ".java";
        Path sourceRoot = buildDirectory().resolve("generated-sources/kconfig");
        Map<Path, Format> formats = new TreeMap<>();
        wanted.forEach(output -> output.files()
                .forEach((file, format) -> formats.put(outputDirectory.toPath().resolve(file), format)));
        if (wanted.contains(Output.PROPERTIES)) {
            Path root = buildDirectory().resolve(RESOURCES);
            formats.put(root.resolve(classFile).resolveSibling("kconfig.properties"), Format.PROPERTIES);
            addResourceRoot(root);
        }
        if (wanted.contains(Output.JAVA)) {
            formats.put(sourceRoot.resolve(classFile), javaClass);
            project.addCompileSourceRoot(sourceRoot.toString());
        }
        if (wanted.contains(Output.PROJECT_PROPERTIES)) {
            project.getProperties().putAll(config.toMap());
        }

        OutputStamp stamp = new OutputStamp(
                cacheDirectory().resolve(name + ".stamp"), formats.keySet(), config, generator() + tree(), variables());
        GeneratedFiles files = new GeneratedFiles(outputDirectory.toPath());
        boolean current = stamp.isCurrent();
        if (current) {
            formats.keySet().forEach(files::keep);
        } else {
            formats.forEach((file, format) -> files.add(file, config.render(format)));
        }
        addFeatures(
                config,
                files,
                () -> wanted.contains(Output.JAVA)
                        ? Map.of(classFile, new String(files.contentOf(sourceRoot.resolve(classFile)), UTF_8))
                        : Map.of());
        List<Path> dropped = files.dropped(buildDirectory());
        int changed = files.write(this::write).size();
        dropped.forEach(this::deleteWithItsCopy);
        if (!current) {
            stamp.save();
        }
        getLog().info("Resolved; "
                + (changed == 0
                        ? "all outputs are up to date"
                        : changed + (changed == 1 ? " file" : " files") + " written"));
    }

    /** Names the plugin's jars by size and time too, since a local build can replace them under one version. */
    private String generator() {
        return execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals(execution.getGroupId()))
                .map(Artifact::getFile)
                .map(jar -> jar + " " + jar.length() + " " + jar.lastModified() + "\n")
                .collect(Collectors.joining());
    }

    /** Maven never deletes the copy of a resource, so its old values would stay in the jar. */
    private void deleteWithItsCopy(Path file) {
        Disk.delete(file);
        Path resources = buildDirectory().resolve(RESOURCES);
        if (file.startsWith(resources)) {
            Disk.delete(Path.of(project.getBuild().getOutputDirectory()).resolve(resources.relativize(file)));
        }
    }

    private void addFeatures(Configuration config, GeneratedFiles files, Supplier<Map<String, String>> generated) {
        Features chosen = new Features(project);
        for (int i = 0; i < features.size(); i++) {
            chosen.add(features.get(i), config, placeInPom("features", "feature", i));
        }
        Path stubs = buildDirectory().resolve(STUBS);
        Path stateFile = outputDirectory.toPath().resolve("features.txt");
        byte[] states = chosen.states().getBytes(UTF_8);
        if (!features.isEmpty()) {
            chosen.stubs(classPath(), generated.get())
                    .forEach((file, source) -> files.add(stubs.resolve(file), source.getBytes(UTF_8)));
            chosen.addSourceRoots(stubs);
            chosen.states().lines().forEach(line -> getLog().info("Feature " + line));
            files.add(stateFile, states);
        }
        if (!Arrays.equals(states, Disk.contentOf(stateFile))) {
            chosen.deleteCompiledCode();
        }
    }

    private void addResourceRoot(Path root) {
        if (project.getResources().stream().noneMatch(known -> root.toString().equals(known.getDirectory()))) {
            Resource resource = new Resource();
            resource.setDirectory(root.toString());
            project.addResource(resource);
        }
    }

    /** Follows the Java language's advice for names that are not identifiers. */
    static String packageOf(String groupId) {
        return Stream.of(groupId.split("\\.", -1))
                .map(part -> part.replaceAll("\\W", "_"))
                .map(part -> SourceVersion.isKeyword(part)
                        ? part + "_"
                        : SourceVersion.isIdentifier(part) ? part : "_" + part)
                .collect(Collectors.joining("."));
    }
}
