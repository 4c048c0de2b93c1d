package io.github.kconfig4j.maven.project;

import java.util.Collection;
import java.util.Objects;
import org.apache.maven.model.Dependency;

/**
 * How a feature names a dependency: {@code group:artifact} for all its files, or {@code group:artifact:type} with an optional
 * {@code :classifier} for one.
 */
public final class DependencyName {
    private DependencyName() {}

    public static boolean isAmong(Collection<String> names, Dependency dependency) {
        return names.contains(ModuleGraph.nameOf(dependency)) || names.contains(full(dependency));
    }

    public static String brief(Dependency dependency) {
        String name = ModuleGraph.nameOf(dependency);
        return full(dependency).equals(name + ":jar") ? name : full(dependency);
    }

    public static String full(Dependency dependency) {
        String classifier = Objects.toString(dependency.getClassifier(), "");
        return ModuleGraph.nameOf(dependency) + ":" + dependency.getType()
                + (classifier.isEmpty() ? "" : ":" + classifier);
    }
}
