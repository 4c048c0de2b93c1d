package io.github.kconfig4j.maven;

import java.io.File;
import org.jspecify.annotations.Nullable;

/** A source folder that is compiled only where a condition holds. */
public class Feature {
    /** The folder. */
    @Nullable
    File directory;

    /** A Kconfig expression. */
    @Nullable
    String condition;

    /** Whether stubs of its public types stand in for it where the condition does not hold. */
    boolean stubs;

    /** Maven fills the fields. */
    public Feature() {}
}
