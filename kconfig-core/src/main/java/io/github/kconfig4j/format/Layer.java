package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** One source of a user's values. */
public sealed interface Layer {
    /** A configuration file's text, with LF line ends. */
    record File(String name, String text) implements Layer {}

    /** One value, given as plain text; null takes back what earlier layers said. Those from one file are one layer. */
    record Single(
            String name, @Nullable String value, @Nullable Location origin) implements Layer {}
}
