package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Uses;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;

/** Writes a file for each top-level type that is kept. */
public final class StubFiles {
    private StubFiles() {}

    /** Returns their texts by their paths from a source root. */
    public static Map<String, String> write(FeatureSources feature, Uses uses) {
        feature.selection.start(uses);
        Map<String, String> stubs = new TreeMap<>();
        // Writing a type can show that it needs others, even ones nested in a type already written.
        for (int known = -1; known < feature.demands(); ) {
            known = feature.demands();
            feature.notes.clear();
            feature.selection.complete();
            for (TypeElement type : feature.topLevelTypes()) {
                if (feature.isKept(type)) {
                    stubs.put(
                            type.getQualifiedName().toString().replace('.', '/') + ".java",
                            new StubWriter(feature).file(type));
                }
            }
        }
        uses.packages.stream()
                .filter(feature::losesPackage)
                .forEach(name ->
                        stubs.put(name.replace('.', '/') + "/Empty$.java", StubWriter.packageHolder(name, "Empty$")));
        return stubs;
    }
}
