package io.github.kconfig4j.proof.sources;

import io.github.kconfig4j.proof.javac.Compiling;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The top-level types of a jar or a folder of classes, by their full names, and whether it has an annotation processor. */
public record Jar(Set<String> types, Set<String> packages, boolean hasProcessor) {
    static Jar read(Path file) {
        List<String> entries = entriesOf(file);
        Set<String> types = entries.stream()
                .filter(name -> name.endsWith(".class") && name.indexOf('$') < 0 && name.indexOf('-') < 0)
                .map(name ->
                        name.substring(0, name.length() - ".class".length()).replace('/', '.'))
                .collect(Collectors.toSet());
        return new Jar(
                types,
                types.stream().map(View::packageOf).collect(Collectors.toSet()),
                entries.contains("META-INF/services/javax.annotation.processing.Processor"));
    }

    public boolean isLombok() {
        return types.contains(Compiling.LOMBOK);
    }

    private static List<String> entriesOf(Path file) {
        try {
            if (Files.isDirectory(file)) {
                try (Stream<Path> files = Files.walk(file)) {
                    return files.map(each -> file.relativize(each).toString().replace(File.separatorChar, '/'))
                            .toList();
                }
            }
            try (ZipFile jar = new ZipFile(file.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
