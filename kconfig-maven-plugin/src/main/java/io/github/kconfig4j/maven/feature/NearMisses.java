package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.diagnostic.text.Suggestions;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds what a feature's root holds under a name that is nearly that of a part, and so is passed over. */
final class NearMisses {
    private NearMisses() {}

    /** Returns the advice for each, by its path. */
    static Map<Path, String> in(Path root) {
        Map<Path, String> found = new TreeMap<>();
        collect(
                root,
                ChosenFeature.PARTS.stream().map(part -> part.split("/", -1)[0]).toList(),
                found);
        collect(
                root.resolve("test"),
                ChosenFeature.PARTS.stream()
                        .filter(part -> part.startsWith("test/"))
                        .map(part -> part.substring("test/".length()))
                        .toList(),
                found);
        return found;
    }

    private static void collect(Path folder, List<String> known, Map<Path, String> found) {
        for (Path entry : Disk.list(folder)) {
            String name = String.valueOf(entry.getFileName());
            if (known.contains(name)) {
                continue;
            }
            String advice = name.matches("main|src")
                    ? "; a root has its folders, such as java, directly in it"
                    : Suggestions.didYouMean(name, known);
            if (!advice.isEmpty()) {
                found.put(entry, advice);
            }
        }
    }
}
