package io.github.kconfig4j.stubs.job;

import java.io.Serializable;

/** A diagnostic that needs no class of the core, which another JVM does not have. */
public record Note(Level level, String file, int line, String message) implements Serializable {
    public enum Level {
        INFO,
        WARNING,
        ERROR
    }
}
