package io.github.kconfig4j.cli;

/** Ends a run with a message and exit status 1. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }
}
