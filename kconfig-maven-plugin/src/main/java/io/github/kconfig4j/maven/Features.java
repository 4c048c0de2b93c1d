package io.github.kconfig4j.maven;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.stubs.StubGenerator;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.maven.project.MavenProject;

/** Puts the source folders of the features that are on into the build, and stubs in the place of those that are off. */
final class Features {
    private final MavenProject project;
    private final List<Path> on = new ArrayList<>();
    private final List<Path> stubbed = new ArrayList<>();
    private final StringBuilder states = new StringBuilder();

    Features(MavenProject project) {
        this.project = project;
    }

    void add(Feature feature, Configuration config, Location place) {
        if (feature.directory == null || feature.condition == null) {
            throw fault(place, "a feature needs a <directory> and a <condition>");
        }
        Path folder = feature.directory.toPath().normalize();
        if (!Files.isDirectory(folder)) {
            throw fault(place, "the feature's directory " + folder + " does not exist");
        } else if (folder.startsWith(project.getBuild().getSourceDirectory())) {
            throw fault(
                    place,
                    "the feature's directory lies in the main sources, which are always compiled; move it, say to src/feature/NAME/java");
        }
        boolean holds =
                config.evaluate(ValuesMojo.expression(config.kconfig(), feature.condition, place)) != Tristate.N;
        if (holds || feature.stubs) {
            (holds ? on : stubbed).add(folder);
        }
        states.append(project.getBasedir().toPath().relativize(folder))
                .append(": ")
                .append(holds ? "on" : feature.stubs ? "stubs" : "off")
                .append('\n');
    }

    /** One line for each feature. */
    String states() {
        return states.toString();
    }

    /** Returns the stubs' sources by their paths from a source root. {@code generated} are sources not yet on disk. */
    Map<String, String> stubs(Supplier<List<Path>> classPath, Map<String, String> generated) {
        if (stubbed.isEmpty()) {
            return Map.of();
        }
        List<Path> context = new ArrayList<>(on);
        project.getCompileSourceRoots().stream()
                .map(Path::of)
                .filter(root -> !root.endsWith(GenerateMojo.STUBS))
                .forEach(context::add);
        context.addAll(classPath.get());
        List<Path> sources = stubbed.stream()
                .flatMap(folder -> Disk.find(folder, ".java").stream())
                .filter(file -> !file.toString().endsWith("-info.java"))
                .toList();
        return StubGenerator.generate(
                sources,
                generated,
                context,
                Charset.forName(project.getProperties().getProperty("project.build.sourceEncoding", "UTF-8")));
    }

    void addSourceRoots(Path stubs) {
        on.forEach(folder -> project.addCompileSourceRoot(folder.toString()));
        if (!stubbed.isEmpty()) {
            project.addCompileSourceRoot(stubs.toString());
        }
    }

    /** The compiler plugin cannot be trusted to remove the classes of sources that left the build, nor to see older ones return. */
    void deleteCompiledCode() {
        Disk.find(Path.of(project.getBuild().getOutputDirectory()), ".class").forEach(Disk::delete);
        Disk.delete(
                Path.of(project.getBuild().getDirectory(), project.getBuild().getFinalName() + ".jar"));
    }

    private static KconfigException fault(Location place, String message) {
        return new KconfigException(Diagnostic.error("feature", place, message));
    }
}
