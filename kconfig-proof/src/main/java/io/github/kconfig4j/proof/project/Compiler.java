package io.github.kconfig4j.proof.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a module's main code or tests are compiled.
 *
 * @param home the JDK, or null for the running one
 * @param options the options of javac that choose the release
 * @param takes whether it is given a file, by the path from its source folder
 * @param generated the source folders that the build has generated
 */
public record Compiler(
        @Nullable Path home,
        List<String> options,
        Charset encoding,
        Predicate<Path> takes,
        List<Path> generated,
        Processors processors) {}
