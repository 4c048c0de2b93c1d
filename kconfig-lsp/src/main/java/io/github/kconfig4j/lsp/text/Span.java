package io.github.kconfig4j.lsp.text;

/** A stretch of a file. Lines and columns count from 0, columns in UTF-16 units, and the end is not part of it. */
public record Span(int startLine, int startColumn, int endLine, int endColumn) {}
