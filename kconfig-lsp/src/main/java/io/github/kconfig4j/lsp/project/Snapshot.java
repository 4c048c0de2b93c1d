package io.github.kconfig4j.lsp.project;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.analysis.RealPath;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One load of a project's tree. Immutable.
 *
 * @param unsaved the texts that stood in for files, by their real paths
 * @param realPaths of the files that the load read, by the paths that it used
 * @param names what locations call each of those files, by its real path
 */
record Snapshot(
        Home.Setup setup,
        Analysis analysis,
        Map<Path, String> unsaved,
        Map<Path, Path> realPaths,
        Map<Path, Set<String>> names) {

    /** {@code knownPaths} are the real paths of an earlier load. */
    static Snapshot load(Home.Setup setup, Map<Path, String> unsaved, Map<Path, Path> knownPaths) {
        Map<Path, String> contents = new HashMap<>(unsaved);
        knownPaths.forEach((used, real) -> {
            if (unsaved.containsKey(real)) {
                contents.put(used, unsaved.get(real));
            }
        });
        Analysis analysis = Analysis.of(setup.context(), setup.context().top(), contents);
        Map<Path, Path> realPaths = new HashMap<>();
        Map<Path, Set<String>> names = new HashMap<>();
        analysis.kconfig().files().forEach((name, used) -> {
            Path known = knownPaths.get(used);
            Path real = known != null ? known : RealPath.of(used);
            realPaths.put(used, real);
            names.computeIfAbsent(real, unused -> new HashSet<>(2)).add(name);
        });
        // Only now is it known that the tree reaches an open file through a link.
        boolean missedText = realPaths.entrySet().stream()
                .anyMatch(file -> unsaved.containsKey(file.getValue())
                        && !knownPaths.containsKey(file.getKey())
                        && !file.getKey().normalize().equals(file.getValue()));
        if (missedText) {
            knownPaths.forEach(realPaths::putIfAbsent);
            return load(setup, unsaved, realPaths);
        }
        return new Snapshot(setup, analysis, unsaved, realPaths, names);
    }

    /** Whether a load with these texts would give the same. */
    boolean isLoadedFrom(Map<Path, String> texts) {
        return Stream.concat(texts.keySet().stream(), unsaved.keySet().stream())
                .filter(file -> names.containsKey(file) || !analysis.isWhole())
                .allMatch(file -> unsaved.containsKey(file)
                        ? unsaved.get(file).equals(texts.get(file))
                        : analysis.hasRead(names.getOrDefault(file, Set.of()), requireNonNull(texts.get(file))));
    }
}
