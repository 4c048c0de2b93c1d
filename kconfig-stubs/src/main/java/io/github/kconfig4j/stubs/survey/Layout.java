package io.github.kconfig4j.stubs.survey;

import java.nio.file.Path;
import java.util.List;

/**
 * Where the code around the features lies. All paths are absolute and normal.
 *
 * @param sourcePath the source folders that are compiled with the stubs
 * @param callers further folders of this module whose code may use them, at any depth
 * @param dependents the same for other modules, which are read once in a build
 * @param absent the folders in those that this build leaves out
 * @param application the folders whose code can be in one application with the stubs, even if it cannot see them
 */
public record Layout(
        List<Path> sourcePath,
        List<Path> classPath,
        List<Path> callers,
        List<Path> dependents,
        List<Path> absent,
        List<Path> application) {}
