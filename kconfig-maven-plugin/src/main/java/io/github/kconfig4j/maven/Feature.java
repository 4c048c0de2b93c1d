package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.feature.DeclaredFeature;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is part of the build only where a condition holds. */
public class Feature {
    /** A Kconfig expression. */
    @Nullable
    String condition;

    /** A folder with any of java, kotlin, resources, webapp, test/java, test/kotlin, test/resources and module-info.java. */
    @Nullable
    File root;

    /** One source folder. */
    @Nullable
    File directory;

    /** Whether stubs of its public types stand in for it where the condition does not hold. */
    boolean stubs;

    /** Whether the stubs give objects that do nothing, where they would give null. */
    boolean nullObjects;

    /** The full names of types whose stubs keep all annotations and supertypes; <code>*</code> stands for any text. */
    List<String> live = List.of();

    /** The full names of types whose stubs no framework may find, even if the remaining code seems to inject them. */
    List<String> inert = List.of();

    /** The dependencies that leave with it, each as <code>groupId:artifactId</code>, or for one of its files <code>groupId:artifactId:type:classifier</code>. */
    List<String> dependencies = List.of();

    /** The artifact ids of the modules that leave with it. */
    List<String> modules = List.of();

    /** Maven fills the fields. */
    public Feature() {}

    DeclaredFeature declared() {
        return new DeclaredFeature(condition, root, directory, stubs, nullObjects, live, inert, dependencies, modules);
    }
}
