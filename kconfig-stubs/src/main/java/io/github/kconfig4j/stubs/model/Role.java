package io.github.kconfig4j.stubs.model;

/** The list of its feature that names a type. */
public enum Role {
    LIVE,
    BEAN,
    INERT,
    UNLISTED
}
