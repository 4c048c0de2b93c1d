package io.github.kconfig4j.maven.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.Resolution;
import io.github.kconfig4j.record.RecordFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;

/**
 * Says with which values of its libraries a module was built, since javac copies their constants and packers keep their files.
 * It is written once Maven has resolved them anyway, so only a module whose libraries have records resolves them early.
 */
public record LibraryNote(MavenProject project) {
    private static final String HEADING = "kconfig4j libraries 1";

    private Path file() {
        return BuildModule.cacheDirectory(project).resolve("libraries-" + project.getArtifactId() + ".state");
    }

    private Map<String, String> read() {
        List<String> lines = new String(Disk.contentOf(file()), UTF_8).lines().toList();
        Map<String, String> noted = new TreeMap<>();
        for (int i = 1; i + 1 < lines.size() && lines.get(0).equals(HEADING); i += 2) {
            noted.put(lines.get(i), lines.get(i + 1));
        }
        return noted;
    }

    private void write(Map<String, String> noted) {
        StringBuilder text = new StringBuilder(HEADING + "\n");
        noted.forEach(
                (name, values) -> text.append(name).append('\n').append(values).append('\n'));
        new OutputFiles().add(file(), text.toString().getBytes(UTF_8)).write();
    }

    /** What is noted already stays, since the module's files were made with that. A file with no record is known by its time. */
    public void add(BuildSession build, Artifact library) {
        Map<String, String> noted = read();
        if (noted.putIfAbsent(keyOf(library), valuesOf(build, library)) == null) {
            write(noted);
        }
    }

    /** Call this once the module's files are cleared. */
    public void forget() {
        write(Map.of());
    }

    /** Whether one of the libraries has other values now, be it as a module of this build. */
    public boolean isOutdated(Resolution resolution) {
        Map<String, String> noted = read();
        if (noted.isEmpty()) {
            return false;
        }
        BuildSession build = BuildSession.of(resolution.session());
        return Resolution.all(resolution.of(
                        each -> noted.containsKey(keyOf(each.getArtifact())) && !build.builds(each.getArtifact())))
                .stream()
                .map(each -> each.getArtifact())
                .filter(each -> noted.containsKey(keyOf(each)) && (each.getFile() != null || build.builds(each)))
                .anyMatch(each -> !valuesOf(build, each).equals(noted.get(keyOf(each))));
    }

    private static String keyOf(Artifact library) {
        return ModuleGraph.nameOf(library) + ":" + library.getExtension() + ":" + library.getClassifier();
    }

    private static String valuesOf(BuildSession build, Artifact library) {
        List<RecordFile> records = build.builds(library)
                ? build.lineups().recordsOf(build.graph().moduleOf(library).orElseThrow())
                : LibraryWatch.of(build).recordsIn(library.getFile().toPath());
        return Disk.checksum(
                records.isEmpty() && library.getFile() != null
                        ? Disk.stamp(library.getFile().toPath())
                        : records.stream()
                                .map(each -> each.values().toString() + each.features())
                                .sorted()
                                .toList()
                                .toString());
    }
}
