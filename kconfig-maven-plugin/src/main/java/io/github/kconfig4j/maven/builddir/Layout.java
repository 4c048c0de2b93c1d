package io.github.kconfig4j.maven.builddir;

import java.nio.file.Path;
import java.util.List;

/**
 * Where one module works. All paths are absolute, and spelled as its POM spells them.
 *
 * @param name the artifact id
 * @param usualWork the archives and working files of Maven's own plugins, apart from the class folders
 * @param packedFolders the folders of which a plugin packs all that they hold, such as the WAR's
 * @param sources the folders of sources, resources and web files
 * @param resources those of the sources whose files are copied to the class folders
 */
public record Layout(
        String name,
        Path basedir,
        Path directory,
        List<Path> classFolders,
        List<Path> usualWork,
        List<Path> packedFolders,
        List<Path> sources,
        List<Path> resources) {}
