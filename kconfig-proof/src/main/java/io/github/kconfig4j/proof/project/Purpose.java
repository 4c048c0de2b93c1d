package io.github.kconfig4j.proof.project;

/** What a class path is for. */
public enum Purpose {
    COMPILE,
    RUN,
    TEST
}
