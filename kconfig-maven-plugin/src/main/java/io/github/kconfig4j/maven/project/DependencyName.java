package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.project.ModuleGraph;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.model.Dependency;

/**
 * How a feature names a dependency: {@code group:artifact} for all its files, or {@code group:artifact:type} with an optional
 * {@code :classifier} for one.
 */
final class DependencyName {
    private DependencyName() {}

    static boolean isAmong(Set<String> names, Dependency dependency) {
        return names.contains(ModuleGraph.nameOf(dependency)) || names.contains(full(dependency));
    }

    static String brief(Dependency dependency) {
        String name = ModuleGraph.nameOf(dependency);
        return full(dependency).equals(name + ":jar") ? name : full(dependency);
    }

    static String full(Dependency dependency) {
        String classifier = Objects.toString(dependency.getClassifier(), "");
        return ModuleGraph.nameOf(dependency) + ":" + dependency.getType()
                + (classifier.isEmpty() ? "" : ":" + classifier);
    }
}
