package io.github.kconfig4j.proof.javac;

import java.io.Serializable;
import java.util.List;

/** A source that javac gets from memory. {@code path} names it, and need not exist. */
public record JavaText(String path, List<String> types, String content) implements Serializable {}
