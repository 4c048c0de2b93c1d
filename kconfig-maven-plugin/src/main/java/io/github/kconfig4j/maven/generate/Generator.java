package io.github.kconfig4j.maven.generate;

import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * An execution of a generate goal that is not running.
 *
 * @param top its top Kconfig file
 * @param namesModules whether one of its features owns modules
 * @param generation its job, which fails if a parameter is wrong
 */
public record Generator(Path top, boolean namesModules, Supplier<Generation> generation) {}
