package io.github.kconfig4j.proof.project;

import io.github.kconfig4j.Configuration;
import java.nio.file.Path;
import java.util.function.BiFunction;

/**
 * A Kconfig tree with the project's own values.
 *
 * @param edited loads it again with other bytes for one of its files, and resolves the same values
 */
public record Tree(Configuration base, BiFunction<Path, byte[], Configuration> edited) {}
