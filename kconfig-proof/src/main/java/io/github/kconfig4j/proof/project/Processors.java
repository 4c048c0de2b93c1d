package io.github.kconfig4j.proof.project;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The annotation processors of a compilation.
 *
 * @param searchesClassPath whether javac runs those of the class path
 * @param lombok the jar of Lombok, where a path of processors has it
 * @param hasOthers whether that path has more
 */
public record Processors(boolean searchesClassPath, Optional<Path> lombok, boolean hasOthers) {}
