package io.github.kconfig4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The files of one run of a generate goal. A list of them is kept, so that the next run can delete those that it drops. */
final class GeneratedFiles {
    private final Path list;
    private final Map<Path, byte[]> contents = new TreeMap<>();

    GeneratedFiles(Path outputDirectory) {
        list = outputDirectory.resolve(".generated");
    }

    void add(Path file, byte[] content) {
        contents.put(file.normalize(), content);
    }

    /** Returns the files that changed. */
    List<Path> write(Function<OutputFiles, List<Path>> writer, Path buildDirectory) {
        Path home = requireNonNull(list.getParent());
        List<Path> before = new String(Disk.contentOf(list), UTF_8)
                .lines()
                .map(name -> home.resolve(name).normalize())
                .toList();
        OutputFiles files = new OutputFiles();
        contents.forEach(files::add);
        files.add(
                list,
                contents.keySet().stream()
                        .map(file -> home.relativize(file) + "\n")
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
        List<Path> changed = new ArrayList<>(writer.apply(files));
        changed.remove(list);
        for (Path old : before) {
            if (!contents.containsKey(old) && (old.startsWith(home.normalize()) || old.startsWith(buildDirectory))) {
                Disk.delete(old);
            }
        }
        return changed;
    }
}
