package io.github.kconfig4j.maven.builddir;

import java.nio.file.Path;
import java.util.List;

/**
 * What a generate goal knows of its module, beyond the POM's own folders.
 *
 * @param features the folders of the features, be they on or off
 * @param resources the features' folders of resources
 * @param absentResources those of the features that are off
 * @param top the top Kconfig file
 * @param spared the files that the build reads, and the folder of backups
 */
public record Holdings(
        List<Path> features, List<Path> resources, List<Path> absentResources, Path top, List<Path> spared) {
    /** All that is known of a module whose tree does not load. */
    public static Holdings ofTree(Path top) {
        return new Holdings(List.of(), List.of(), List.of(), top, List.of());
    }
}
