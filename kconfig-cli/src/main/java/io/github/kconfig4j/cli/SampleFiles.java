package io.github.kconfig4j.cli;

import io.github.kconfig4j.Format;
import io.github.kconfig4j.solver.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a pairwise sample to a folder, in place of an earlier one. */
final class SampleFiles {
    private SampleFiles() {}

    static void write(Sample sample, Path folder) {
        Set<Path> written = new HashSet<>();
        for (Sample.Entry entry : sample.entries()) {
            Path file = folder.resolve(entry.name() + ".config");
            entry.configuration().write(Format.DOT_CONFIG, file);
            written.add(file);
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (file.toFile().getName().matches("pair-\\d+\\.config") && !written.contains(file)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new Failure("cannot remove the earlier sample from " + folder + ": " + e);
        }
    }
}
