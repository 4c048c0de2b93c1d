package io.github.kconfig4j.lsp.text;

import java.nio.file.Path;

/** A stretch of a named file. */
public record Place(Path file, Span span) {}
