package io.github.kconfig4j.lsp.feature;

/** A request that is not carried out, with the reason for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }
}
