package io.github.kconfig4j.maven.builddir;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where a generate goal may write and delete for a module. {@code lock} guards what all modules share. */
record OutputPlaces(Layout module, BuildDirectory directory, Territory territory, RunningBuild build, Object lock) {
    /** Refuses to write in a source folder, or over a file that may be a person's. */
    void checkWritable(Path file, boolean mayReplace) {
        Path real = RealPaths.written(file);
        synchronized (lock) {
            Optional<Path> sources = territory.sourceFolderAround(real);
            if (sources.isPresent()) {
                throw new Refusal(build.nameOf(file) + " would be written into the source folder "
                        + build.nameOf(sources.get()) + ". Let the POM name a folder in " + directory.name()
                        + " for it. Nothing was written.");
            } else if (!mayReplace && Files.exists(real) && !directory.mayOverwrite(real)) {
                throw new Refusal(build.nameOf(real) + " would be overwritten, and no build is known to have made it."
                        + " Delete it, or choose another outputDirectory. Nothing was written.");
            }
        }
    }

    /** Deletes a file that the goal made earlier, if it is in the build directory or in {@code home}. */
    void delete(Path file, Path home) {
        if (RealPaths.isFolder(file)) {
            return;
        }
        synchronized (lock) {
            if (home.startsWith(module.directory()) || !file.startsWith(home)) {
                directory.delete(module, file);
            } else if (territory.sourceFolderAround(RealPaths.of(file)).isEmpty()) {
                Path real = RealPaths.of(home);
                new Sweep(real, unused -> false).remove(real.resolve(home.relativize(file)));
            }
        }
    }
}
