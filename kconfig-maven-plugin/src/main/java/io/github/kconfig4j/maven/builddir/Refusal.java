package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.diagnostic.text.Text;
import java.util.Collection;

/** The build must not go on, since that would lose someone's files or mix two sets of values. */
final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int NAMES_SHOWN = 8;

    Refusal(String message) {
        super(message);
    }

    /** Joins the first few names. */
    static String some(Collection<String> names) {
        return Text.some(names, NAMES_SHOWN);
    }
}
