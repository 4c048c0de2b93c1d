package io.github.kconfig4j.maven.inspect;

import org.jspecify.annotations.Nullable;

/** A Kconfig expression that must hold for the build to go on, and what to tell the user if it does not. */
public record Expectation(String expression, @Nullable String message) {}
