package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.feature.DeclaredFeature;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

    /** What stands in for it where the condition does not hold: stubs of what is <code>used</code>, with <code>true</code> stubs of all that is public, or with <code>false</code> nothing. */
    String stubs = "false";

    /** Whether the stubs give objects that do nothing, where they would give null. */
    boolean nullObjects;

    /** Whether the methods and constructors of the stubs throw an UnsupportedOperationException that names the condition. */
    boolean failing;

    private final List<String> live = new ArrayList<>();
    private final List<String> beans = new ArrayList<>();
    private final List<String> inert = new ArrayList<>();

    /** The dependencies that leave with it, each as <code>groupId:artifactId</code>, or for one of its files <code>groupId:artifactId:type:classifier</code>. */
    List<String> dependencies = List.of();

    /** The artifact ids of the modules that leave with it. */
    List<String> modules = List.of();

    /** Maven fills the fields. */
    public Feature() {}

    /**
     * Lists types whose stubs keep all annotations and supertypes. Each of the three lists may be given more than once.
     *
     * @param types their full names, in which <code>*</code> stands for any text
     */
    public void setLive(List<String> types) {
        live.addAll(types);
    }

    /**
     * Lists classes whose stubs can be injected, but which no framework calls.
     *
     * @param types their full names
     */
    public void setBeans(List<String> types) {
        beans.addAll(types);
    }

    /**
     * Lists types whose stubs drop the annotations and supertypes by which a framework would find them.
     *
     * @param types their full names
     */
    public void setInert(List<String> types) {
        inert.addAll(types);
    }

    DeclaredFeature declared() {
        return new DeclaredFeature(
                condition,
                root,
                directory,
                Objects.requireNonNullElse(stubs, "").strip(),
                nullObjects,
                failing,
                live,
                beans,
                inert,
                dependencies,
                modules);
    }
}
