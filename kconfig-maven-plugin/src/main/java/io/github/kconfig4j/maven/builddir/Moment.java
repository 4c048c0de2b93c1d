package io.github.kconfig4j.maven.builddir;

/** When a module's directory is claimed. */
public enum Moment {
    /** No goal has run. */
    START,
    /** No goal has run, and the user has asked to clean. */
    BEFORE_CLEAN,
    /** Goals may have run, and what they wrote must stay. */
    UNDER_WAY
}
